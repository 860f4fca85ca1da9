import type { Message, MessageCode, Params } from './i18n/message';

/** `refused`: the input was wrong and nothing was written. `failed`: a port, device, disk or write let us down. */
export type FailureKind = 'refused' | 'failed';

export interface FailureData {
  kind: FailureKind;
  problems: Message[];
}

/** Carries coded problems, which are translated only where they are shown. */
export class Failure extends Error implements FailureData {
  constructor(
    readonly kind: FailureKind,
    readonly problems: Message[],
  ) {
    super(JSON.stringify(problems.slice(0, 5)));
  }

  get code(): MessageCode | undefined {
    return this.problems[0]?.code;
  }
}

export const refuse = (code: MessageCode, params?: Params) => new Failure('refused', [{ code, params }]);

export const fail = (code: MessageCode, params?: Params) => new Failure('failed', [{ code, params }]);

export function refuseIfAny(problems: Message[]): void {
  if (problems.length > 0) throw new Failure('refused', problems);
}

export const errorText = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A system error's short name, such as ENOENT. */
export const errorCode = (error: unknown): string => (error as { code?: string }).code ?? errorText(error);

export const toFailure = (error: unknown): Failure =>
  error instanceof Failure ? error : fail('error.internal', { detail: errorText(error) });

export const failedWith = (error: unknown, ...codes: MessageCode[]): error is Failure =>
  error instanceof Failure && error.code !== undefined && codes.includes(error.code);

/** How a piece of work ended, in a form that can travel between processes. */
export type Outcome<Value = unknown> = { value: Value; failure?: undefined } | { failure: FailureData };

export async function outcomeOf<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    const { kind, problems } = toFailure(error);
    return { failure: { kind, problems } };
  }
}
