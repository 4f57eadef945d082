/** An operation that waits in a window, or has gone into a lane. */
export interface Chip {
  id: number;
  text: string;
  /** Left out for one that cannot share. */
  hue?: number;
  result?: string;
  fails?: boolean;
}

export interface IssuePanel {
  kind: 'issue';
  title: string;
  /** In each unit, lane 0 first. */
  frames: { waiting: Chip[]; units: { name: string; lanes: number; chips: Chip[] }[] }[];
}
