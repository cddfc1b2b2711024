/** The forge's own CI. */
export interface Pipelines {
  /** False when a push with this token is known to start nothing. */
  pushStartsCi?: boolean;
}
