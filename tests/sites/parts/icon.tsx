const PATHS = {
  send: 'M10 16V4M5 9l5-5 5 5',
  stop: 'M6.5 6.5h7v7h-7zM8 8h4v4H8zM10 9v2',
  voice: 'M4 8v4M8 4v12M12 6v8M16 8v4',
  attach: 'M10 4v12M4 10h12',
  edit: 'M4 16l1-4 8-8 3 3-8 8z',
  copy: 'M7 7h9v9H7zM4 13V4h9',
  copyTable: 'M7 7h9v9H7zM4 13V4h9',
  share: 'M10 12V3M7 6l3-3 3 3M4 11v6h12v-6',
  retry: 'M16 10a6 6 0 1 1-2-4.5M15 3v3h-3',
  branch: 'M6 16V4M6 12c5 0 8-2 8-7',
  previous: 'M12 5l-5 5 5 5',
  next: 'M8 5l5 5-5 5',
  remove: 'M6 6l8 8M14 6l-8 8',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name, path }: { name: IconName; path?: string }) {
  return (
    <svg className="x-icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={path ?? PATHS[name]} />
    </svg>
  );
}
