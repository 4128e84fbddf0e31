/** What the client's objects need of their line to the host. */
export interface Requester {
  readonly open: boolean;
  ask(code: number, message?: unknown): unknown;
  tell(code: number, message?: unknown): void;
  askWithText(code: number, json: string): string;
  askForBytes(code: number): Buffer;
}
