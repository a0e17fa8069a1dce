import { useViewSetting } from './view';
import type { SettingName } from './settingNames';

/** A view setting that has to be one of a few; the first is the default. */
export function useChoice<Choice extends string>(key: SettingName, choices: readonly Choice[]): Choice {
  const chosen = useViewSetting(key, choices[0]);
  return choices.find((choice) => choice === chosen) ?? choices[0];
}
