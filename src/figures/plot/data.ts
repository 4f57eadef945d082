export interface PlotPanel {
  kind: 'plot';
  title: string;
  across: string;
  curves: { name: string; points: [number, number][] }[];
  marked?: [number, number];
  /** Set for a small one, which takes only the height that it needs. */
  isShort?: boolean;
  /** Whether a curve has a point for each frame, and is drawn only as far as the current one. */
  isStepped?: boolean;
}
