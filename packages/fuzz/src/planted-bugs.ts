import type { PlantedBug } from './bundle.ts';

export const PLANTED_BUGS: Record<string, PlantedBug> = {};
