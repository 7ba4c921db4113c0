/** The part of the configuration that reaching GitHub takes. */
export interface GitHubSettings {
  http: { timeout_ms: number; retry_base_ms: number };
  github: { write_delay_ms: number; max_requests: number; max_writes: number };
  digest: { category: string };
  state: { branch?: string };
}
