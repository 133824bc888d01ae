/** The event that started the workflow. */
import { readFileSync } from 'node:fs';

/** The parts that are used. Any may be missing, whatever the event's name. */
interface Payload {
  readonly pull_request?: {
    readonly number?: number;
    readonly base?: { readonly ref?: string; readonly sha?: string };
    readonly head?: { readonly sha?: string; readonly repo?: { readonly full_name?: string } | null };
  };
  readonly merge_group?: { readonly base_ref?: string; readonly base_sha?: string };
  readonly ref?: string;
  readonly before?: string;
  readonly forced?: boolean;
}

export interface WorkflowEvent {
  readonly name: string;
  /** Empty when the runner's file cannot be read. */
  readonly payload: Payload;
}

export function readEvent(): WorkflowEvent {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH: path = '' } = process.env;
  try {
    return { name, payload: (JSON.parse(readFileSync(path, 'utf8')) as Payload | null) ?? {} };
  } catch {
    return { name, payload: {} };
  }
}
