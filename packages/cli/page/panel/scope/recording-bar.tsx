import type { JSX } from 'preact';
import { t } from '../../language/language.js';
import type { FaultRecording } from './fault-recording.js';

interface RecordingBarProps {
  readonly recording: FaultRecording;
  readonly onBack: () => void;
}

/** Says that the scope is not live, and lists the events that its charts mark by number. */
export function RecordingBar({
  recording: { name, marks },
  onBack,
}: RecordingBarProps): JSX.Element {
  return (
    <div id="recording">
      <div>
        <a href={`recordings/${name}`} download={name} title={t('Save')}>
          {name}
        </a>
        <button class="primary" onClick={onBack}>
          {t('Back to live')}
        </button>
      </div>
      <ol>
        {marks.map(({ time, text }) => (
          <li>{`${text} (${time.toFixed(3)} s)`}</li>
        ))}
      </ol>
    </div>
  );
}
