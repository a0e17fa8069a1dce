import { useId, type ReactElement } from 'react';
import { useDocument } from '../../state/document';
import { restoreView } from '../../state/view';
import { TABS } from '../../tabs/tabs';
import '../cards.css';
import './exampleGallery.css';
import { ExamplePicture } from './ExamplePicture';
import { EXAMPLES, type Example } from './examples';

/** A card for each example. `onOpen` is called once the chosen one is on the drawing. */
export function ExampleGallery({ onOpen }: { onOpen: () => void }): ReactElement {
  return (
    <ul className="cards example-gallery" aria-label="Examples">
      {EXAMPLES.map((example) => (
        <li key={example.document.name}>
          <Card example={example} onOpen={onOpen} />
        </li>
      ))}
    </ul>
  );
}

function Card({ example, onOpen }: { example: Example; onOpen: () => void }): ReactElement {
  const { document, shows, view } = example;
  const description = useId();
  function open(): void {
    useDocument.getState().open(document);
    restoreView(view);
    onOpen();
  }
  return (
    <button
      type="button"
      className="card example-card"
      aria-label={document.name}
      aria-describedby={description}
      onClick={open}
    >
      <ExamplePicture example={example} />
      <span className="example-name">
        {document.name}
        <span className="example-tab">{TABS.find(({ id }) => id === view.tab)?.label}</span>
      </span>
      <span id={description} className="muted">
        {shows}
      </span>
    </button>
  );
}
