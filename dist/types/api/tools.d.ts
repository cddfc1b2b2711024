export interface LogDetails {
    error?: unknown;
    context?: string;
}
export type Logger = Record<'debug' | 'info' | 'warn' | 'error', (message: string, details?: LogDetails) => void>;
export type Environment = Readonly<Record<string, string | undefined>>;
export interface RunOptions {
    cwd?: string;
    /** Added to an environment without secrets; `undefined` removes a variable. */
    env?: Environment;
    /** Withheld variables that this process may have, such as those that the registry settings name. */
    allowEnv?: readonly string[];
    input?: string | Uint8Array;
    /** Milliseconds, after which the whole process group is ended. */
    timeout?: number;
    signal?: AbortSignal;
}
export interface RunResult {
    exitCode: number;
    /** All of it, up to 64 MiB. */
    stdout: string;
    /** Both streams as they came; of a long output, its start and its end. */
    output: string;
    timedOut: boolean;
}
export interface HttpRequest {
    url: string;
    method?: string;
    headers?: Record<string, string>;
    body?: string;
    /** Milliseconds for one attempt. */
    timeout?: number;
    /** The most that the reply may hold, unpacked. */
    maxBytes?: number;
    /** Past `maxBytes`, keep the end of the reply instead of failing. */
    keepTail?: boolean;
    /** Further attempts after a failure that is safe to repeat. */
    retries?: number;
    /** Whether a lost answer may be asked for again. By default: unless it is a POST. */
    repeatable?: boolean;
    /** Milliseconds to wait after a 429 that does not say how long. */
    rateLimitWait?: number;
    /** Whether to follow a redirect. One that is not followed is the reply. */
    follows?: (location: URL, status: number) => boolean;
    /** Revalidate with the last reply's ETag; a 304 comes back as that reply. */
    conditional?: boolean;
    /** Connection settings of the user's tool, where they differ from the environment's. */
    connection?: {
        ca?: string;
        cert?: string;
        key?: string;
        insecure?: boolean;
        proxy?: string;
        noProxy?: string;
    };
    signal?: AbortSignal;
}
export interface HttpResponse {
    status: number;
    /** Names in lower case. */
    headers: Record<string, string | undefined>;
    body: Uint8Array;
    text: () => string;
    json: () => unknown;
}
/** Resolves for any status; rejects when no reply came. Proxies, retries and redirects are handled. */
export type Http = (request: HttpRequest) => Promise<HttpResponse>;
/** The guarded ways out of the process: secrets withheld, time and size bounded, ended on interrupt. */
export interface Tools {
    /** Runs a program without a shell. Rejects with the code `missing-tool` if there is none. */
    run: (command: string, args: readonly string[], options?: RunOptions) => Promise<RunResult>;
    /** Runs git, which gets the run's credentials for the forge's own host and no other. */
    git: (args: readonly string[], options?: RunOptions) => Promise<RunResult>;
    http: Http;
    /** The environment that pmbot was started with, secrets included. */
    env: Environment;
    /** Keeps a value out of all output from now on. */
    addSecret: (secret: string) => void;
    /** A new folder that is removed when the run ends. */
    makeTempDir: () => string;
}
