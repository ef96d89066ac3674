// The parts of the File System Access API that only Chromium has, and TypeScript's library leaves out.
interface FileSystemHandle {
  queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
  requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
}

interface Window {
  showDirectoryPicker?(options: {
    id: string;
    mode: 'readwrite';
    startIn: FileSystemDirectoryHandle | 'documents';
  }): Promise<FileSystemDirectoryHandle>;
}
