export interface Finding {
  readonly problem: string;
  readonly mend: string;
}
