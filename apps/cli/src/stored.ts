// What the commands on the diagram store have in common.

export const STORE_OPTIONS = { 'data-dir': { type: 'string' } } as const;

export const STORE_HELP = `  --data-dir D       The server's data folder; also ENTIFORM_DATA_DIR. Or set DATABASE_URL.
                     The server may be running or not`;
