export const TARGETS = ['mmx', '486', 'sse', '3dnow'] as const;
export type Target = (typeof TARGETS)[number];
