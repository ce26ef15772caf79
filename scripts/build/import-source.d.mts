export function importSource<Module>(input: string): Promise<Module>;
