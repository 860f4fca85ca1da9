import type { Adapter } from '@shared/port';
import { readdir, readFile, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { loadSerialPort } from './open-port';

interface Listed {
  path: string;
  manufacturer?: string;
  serialNumber?: string;
  vendorId?: string;
  productId?: string;
}

/** By USB vendor and product, then by vendor alone. */
const CHIPS: Record<string, string> = {
  '0403:6001': 'FT232R',
  '0403:6015': 'FT-X',
  '0403': 'FTDI',
  '1a86:7523': 'CH340',
  '1a86:55d3': 'CH343',
  '1a86': 'WCH',
  '10c4:ea60': 'CP210x',
  '067b': 'PL2303',
};

export function arrangeAdapters(listed: Listed[], platform: string): Adapter[] {
  return listed
    .map(({ path, manufacturer, serialNumber, vendorId, productId }) => ({
      // On macOS, opening tty.* waits for a carrier that an RS-485 adapter never raises.
      path: platform === 'darwin' ? path.replace('/dev/tty.', '/dev/cu.') : path,
      usb: vendorId !== undefined,
      manufacturer,
      serialNumber,
      chip: CHIPS[`${vendorId}:${productId}`.toLowerCase()] ?? CHIPS[String(vendorId).toLowerCase()],
    }))
    .sort((a, b) => Number(b.usb) - Number(a.usb) || a.path.localeCompare(b.path, 'en', { numeric: true }));
}

const attribute = (folder: string, name: string) =>
  readFile(join(folder, name), 'utf8').then(
    (text) => text.trim(),
    () => undefined,
  );

export async function listFromSysfs(root = '/sys/class/tty'): Promise<Listed[]> {
  const ports: Listed[] = [];
  for (const name of await readdir(root).catch(() => [])) {
    const device = await realpath(join(root, name, 'device')).catch(() => undefined);
    // The kernel lists UARTs that are not fitted with type 0.
    if (!device || (await attribute(join(root, name), 'type')) === '0') continue;
    const port: Listed = { path: `/dev/${name}` };
    for (const folder of [dirname(device), dirname(dirname(device))]) {
      port.vendorId ??= await attribute(folder, 'idVendor');
      port.productId ??= await attribute(folder, 'idProduct');
      port.manufacturer ??= await attribute(folder, 'manufacturer');
    }
    ports.push(port);
  }
  return ports;
}

export async function listAdapters(): Promise<Adapter[]> {
  const SerialPort = await loadSerialPort();
  // On Linux, list() needs udevadm, which containers and small systems lack.
  const listed = await SerialPort.list().catch(() => listFromSysfs());
  return arrangeAdapters(listed, process.platform);
}
