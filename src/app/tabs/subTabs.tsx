import type { ComponentType } from 'react';
import type { SettingName } from '../state/settingNames';
import { setViewSetting, useChoice } from '../state/view';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { Group } from '../ui/Group';
import { PictureChoice } from '../ui/PictureChoice';

type Place = 'left' | 'right' | 'underlay' | 'overlay' | 'scene' | 'probe';

/** One of a tab's analyses, with what it puts in each place of the shell. */
export interface SubTab extends Partial<Record<Place, ComponentType>> {
  name: string;
  /** The question that it answers. */
  asks: string;
  /** An SVG path in a box of 60 by 22. */
  picture: string;
  /** Another, whose picture stands for this one too: its inputs choose between them. */
  under?: string;
}

/** The places of a tab whose `setting` chooses among analyses. Only the chosen one is mounted, so only its job runs. */
export function subTabs(setting: SettingName, analyses: Record<string, SubTab>): Record<Place, ComponentType> {
  const ids = Object.keys(analyses);
  const options = ids.flatMap((value) => (analyses[value].under ? [] : { value, ...analyses[value] }));
  const slot = (place: Place): ComponentType =>
    function Chosen() {
      const id = useChoice(setting, ids);
      const Content = analyses[id][place];
      return (
        <ErrorBoundary name="This analysis" resetOn={id} compact={place === 'probe'}>
          {Content && <Content />}
        </ErrorBoundary>
      );
    };
  const Inputs = slot('left');
  return {
    left: function Left() {
      const id = useChoice(setting, ids);
      return (
        <>
          <Group title="Analysis">
            <PictureChoice
              label="Analysis"
              value={analyses[id].under ?? id}
              options={options}
              onChange={(own) => setViewSetting(setting, own)}
            />
            <p className="muted">{analyses[id].asks}</p>
          </Group>
          <Inputs />
        </>
      );
    },
    right: slot('right'),
    underlay: slot('underlay'),
    overlay: slot('overlay'),
    scene: slot('scene'),
    probe: slot('probe'),
  };
}
