import { useEffect, useState } from 'preact/hooks';
import type { Link } from '../link.js';
import { FaultRecording } from './fault-recording.js';

/** The black box completes a recording a second after its fault. */
const COMPLETE_MS = 2000;

interface OpenRecording {
  readonly recording: FaultRecording | undefined;
  readonly open: (name: string) => void;
  readonly close: () => void;
}

export function useRecording(link: Link): OpenRecording {
  const [recording, setRecording] = useState<FaultRecording>();
  useEffect(() => {
    if (!recording) return;
    const complete = (whole: FaultRecording): void =>
      setRecording((shown) =>
        shown === recording && whole.capture.times.length > shown.capture.times.length
          ? whole
          : shown,
      );
    // If this fails, what is on show is still true.
    const fetchAgain = (): unknown =>
      FaultRecording.fetch(recording.name).then(complete, () => undefined);
    const timer = setTimeout(fetchAgain, COMPLETE_MS);
    return () => clearTimeout(timer);
  }, [recording]);
  const show = (fetched: FaultRecording): void => {
    setRecording(fetched);
    document.getElementById('scope')!.scrollIntoView({ block: 'nearest' });
  };
  return {
    recording,
    open: (name) =>
      void FaultRecording.fetch(name).then(show, ({ message }: Error) => link.tell(message)),
    close: () => setRecording(undefined),
  };
}
