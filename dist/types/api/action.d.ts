import type { PackageManagerUpdateConfig } from './config.js';
import type { PluginContext } from './context.js';
import type { PluginDefinition } from './plugin.js';
import type { Forge } from './provider.js';
import type { PackageManagerUpdateState, ProjectUpdateState } from './state.js';
import type { Logger } from './tools.js';
export interface ActionContext extends PluginContext {
    projectUpdateState: ProjectUpdateState;
    /** The run's forge, or the same project under another token. */
    getForge: (token?: string) => Promise<Forge>;
}
export type Landing = {
    status: 'landed';
    commit: string;
}
/** The source branch is no longer at the commit that was verified. */
 | {
    status: 'moved';
}
/** The forge does not take a push there, as on a protected branch. */
 | {
    status: 'refused';
    message: string;
};
/** What an action may do with the update branch. */
export interface UpdateBranch {
    /**
     * If the source branch has moved, applies, verifies and publishes again on its new head, and updates
     * the entry's state. Resolves to whether it had moved.
     */
    refresh: () => Promise<boolean>;
    /** Fast-forwards the source branch to the verified tree; as one commit with this message, if one is given. */
    land: (options?: {
        squashMessage?: string;
    }) => Promise<Landing>;
    /** Deletes the branch, if it still is what pmbot published. */
    remove: () => Promise<void>;
}
export interface ActionArguments {
    packageManagerUpdateState: PackageManagerUpdateState;
    packageManagerUpdateConfig: PackageManagerUpdateConfig;
    /** This action has already succeeded for the same outcome, so there is nothing new to tell anyone. */
    repeated: boolean;
    branch: UpdateBranch;
}
export interface TidyArguments extends Omit<ActionArguments, 'repeated' | 'branch'> {
    /** What no longer has anything to say. Both are false when the run could not tell. */
    obsolete: {
        updates: boolean;
        heldBack: boolean;
    };
}
/** What `execute` returns to have the action shown as skipped. */
export interface SkippedAction {
    skipped: string;
}
export interface Action<Config = Record<string, unknown>> {
    /** What it returns, or resolves to, is kept in the state. */
    execute(config: Config, args: ActionArguments): unknown;
    /** Closes what earlier runs opened and is obsolete. Called after the entry's actions, whatever `on` says. */
    tidy?(config: Config, args: TidyArguments): Promise<void>;
}
export interface ActionPlugin<Config = Record<string, unknown>> extends PluginDefinition<Config> {
    type: 'action';
    core: new (context: ActionContext, logger: Logger) => Action<Config>;
    /** With the `local` provider it is skipped, so the variables in its config need not be set. */
    needsForge?: boolean;
}
