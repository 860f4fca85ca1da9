import { isPrintable, toHex } from '@shared/bytes';
import { ENOUGH_TO_JUDGE, SLOW_REPLY_MS, type DeviceHealth, type LineHealth } from '@shared/traffic/health';
import type { Channel } from './channel';

export class HealthMeter {
  private readonly devices = new Map<number, DeviceHealth>();
  private shortStrays = 0;
  private textStrays = 0;
  private prefix = { hex: '', runs: 0 };

  constructor(private readonly channel: Channel) {
    channel.onPiece(({ kind, bytes }) => {
      if (kind !== 'stray') return;
      if (bytes.length <= 3) this.shortStrays++;
      else if (isPrintable(bytes)) this.textStrays++;
      else
        this.prefix = {
          hex: toHex(bytes),
          runs: toHex(bytes) === this.prefix.hex ? this.prefix.runs + 1 : 1,
        };
    });
  }

  replied(address: number, ms: number, withException: boolean): void {
    const device = this.device(address);
    device.replies++;
    if (withException) device.exceptions++;
    if (ms > SLOW_REPLY_MS) device.slowReplies++;
    device.fastestMs = Math.min(device.fastestMs ?? ms, ms);
    device.slowestMs = Math.max(device.slowestMs ?? ms, ms);
    device.meanMs = (device.meanMs ?? 0) + (ms - (device.meanMs ?? 0)) / device.replies;
  }

  missed(address: number, garbled: boolean): void {
    this.device(address)[garbled ? 'checksumErrors' : 'timeouts']++;
  }

  reset(): void {
    this.devices.clear();
    this.shortStrays = this.textStrays = this.prefix.runs = 0;
  }

  report(): LineHealth {
    const { channel, shortStrays, textStrays } = this;
    const devices = [...this.devices.values()].sort((a, b) => a.address - b.address);
    const { name: port, echoes = false, telnet } = channel;
    const repeatedStrays =
      this.prefix.runs >= ENOUGH_TO_JUDGE ? this.prefix.hex.split(' ').length : undefined;
    return {
      port,
      echoes,
      telnet,
      gatewayAnswers: channel.leadsToGateway ? channel.farEnd.hasAnswered : undefined,
      shortStrays,
      textStrays,
      repeatedStrays,
      devices,
    };
  }

  private device(address: number): DeviceHealth {
    const device = this.devices.get(address) ?? {
      address,
      replies: 0,
      exceptions: 0,
      timeouts: 0,
      checksumErrors: 0,
      slowReplies: 0,
    };
    this.devices.set(address, device);
    return device;
  }
}
