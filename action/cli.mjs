#!/usr/bin/env node
// The licences of the packages in this file are in licenses.txt.
import { createRequire as bundleRequire } from 'node:module';
const require = bundleRequire(import.meta.url);
import {
  API_KEY,
  AUTHORITIES,
  CATEGORIES,
  COLLECTION_STYLE,
  DEFAULT_CONFIG_PATH,
  DataApi,
  Draft,
  EVENT_ID,
  EXIT,
  LocalModels,
  MeaningJudge,
  ModelProcess,
  NO_COMMIT_YET,
  PLAIN_ERRORS,
  Pipeline,
  SOURCE_TYPES,
  STANDINGS,
  Store,
  TextCache,
  UNQUOTED,
  VERSION,
  YtDlp,
  addDays,
  applyEdits,
  asBorneOut,
  asCorrection,
  authorityLevel,
  buildLedger,
  byUrgency,
  capitalize,
  categoryOf,
  caveatsOf,
  channelUrl,
  channelsFile,
  citedFinding,
  claimSubject,
  claimWords,
  clockTime,
  closingComment,
  coerce_exports,
  configSchema,
  connect,
  counted,
  createDiscussions,
  createFetcher,
  createFiles,
  createIssues,
  createMatcher,
  createPresenter,
  dayOf,
  daysBetween,
  decodeText,
  defuseCommands,
  describeReasons,
  detectEncoding,
  diffArrays,
  diffOf,
  dueDigests,
  dump,
  emptySourceState,
  escapeRegExp,
  exitCodeFor,
  fileUrlOn,
  findBadComponent,
  formsOf,
  getScalarValue,
  groupBy,
  hasGitHubAccess,
  identifyClaims,
  inOrderOfPages,
  indexCopies,
  installModels,
  isConflict,
  isContradiction,
  isCorrection,
  isDue,
  isMatched,
  isReadable,
  isRejected,
  isTaskWord,
  issueName,
  knownSources,
  lastSunday,
  limitHeapGrowth,
  load,
  loadAll,
  loadConfig,
  loadManual,
  loadOptionalConfig,
  manualFrom,
  manualSettings,
  nameOf,
  namesCommit,
  nowAgrees,
  once,
  oneLine,
  openRepository,
  packagePath,
  parseEvents,
  parseFlag,
  parseMode,
  parseNow,
  parseYaml,
  passageHashOf,
  permalink,
  planCitations,
  planCorrection,
  postOf,
  printedResult,
  readChannels,
  readHead,
  readPages,
  readSetup,
  readTextFile,
  readyToCite,
  realWorld,
  redact,
  rejectionOf,
  rejectsRouted,
  renamesIn,
  repositoryUrl,
  require_lib,
  restoredExcerpt,
  runMonitor,
  safeUrl,
  secretsIn,
  sectionFor,
  selectSources,
  sentence,
  shortHash,
  shorten,
  sourceOpener,
  sourceTitle,
  standingOf,
  standingsOf,
  successorOf,
  targetOf,
  undecidedEntries,
  usesFootnotes,
  verdictOf,
  waitingEntries,
  withIssue,
  withPlainIndentation,
  withoutWrites,
  wordPattern,
  youtubeSettings
} from "./shared-cli-index.mjs";
import {
  ModelsUnavailable,
  array,
  looseObject,
  modelsFolder,
  number,
  object,
  record,
  string,
  union,
  unknown
} from "./shared-cli-index-models.mjs";
import {
  SetupError,
  codeOf,
  messageOf
} from "./shared-cli-index-models-proxy-agent.mjs";
import "./shared-cli-github-index.mjs";
import {
  __commonJS,
  __require,
  __toESM
} from "./shared-cli-github-index-models-proxy-agent-rss-parser.mjs";

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports) {
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code, message) {
        super(message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
        this.code = code;
        this.exitCode = exitCode;
        this.nestedError = void 0;
      }
    };
    var InvalidArgumentError2 = class extends CommanderError2 {
      /**
       * Constructs the InvalidArgumentError class
       * @param {string} [message] explanation of why argument is invalid
       */
      constructor(message) {
        super(1, "commander.invalidArgument", message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
      }
    };
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Argument2 = class {
      /**
       * Initialize a new command argument with the given name and description.
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @param {string} name
       * @param {string} [description]
       */
      constructor(name, description) {
        this.description = description || "";
        this.variadic = false;
        this.parseArg = void 0;
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.argChoices = void 0;
        switch (name[0]) {
          case "<":
            this.required = true;
            this._name = name.slice(1, -1);
            break;
          case "[":
            this.required = false;
            this._name = name.slice(1, -1);
            break;
          default:
            this.required = true;
            this._name = name;
            break;
        }
        if (this._name.endsWith("...")) {
          this.variadic = true;
          this._name = this._name.slice(0, -3);
        }
      }
      /**
       * Return argument name.
       *
       * @return {string}
       */
      name() {
        return this._name;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Argument}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Set the custom handler for processing CLI command arguments into argument values.
       *
       * @param {Function} [fn]
       * @return {Argument}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Only allow argument value to be one of choices.
       *
       * @param {string[]} values
       * @return {Argument}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Make argument required.
       *
       * @returns {Argument}
       */
      argRequired() {
        this.required = true;
        return this;
      }
      /**
       * Make argument optional.
       *
       * @returns {Argument}
       */
      argOptional() {
        this.required = false;
        return this;
      }
    };
    function humanReadableArgName(arg) {
      const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
      return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
    }
    exports.Argument = Argument2;
    exports.humanReadableArgName = humanReadableArgName;
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports) {
    var { humanReadableArgName } = require_argument();
    var Help2 = class {
      constructor() {
        this.helpWidth = void 0;
        this.minWidthToWrap = 40;
        this.sortSubcommands = false;
        this.sortOptions = false;
        this.showGlobalOptions = false;
      }
      /**
       * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
       * and just before calling `formatHelp()`.
       *
       * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
       *
       * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
       */
      prepareContext(contextOptions) {
        this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
      }
      /**
       * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
       *
       * @param {Command} cmd
       * @returns {Command[]}
       */
      visibleCommands(cmd) {
        const visibleCommands = cmd.commands.filter((cmd2) => !cmd2._hidden);
        const helpCommand = cmd._getHelpCommand();
        if (helpCommand && !helpCommand._hidden) {
          visibleCommands.push(helpCommand);
        }
        if (this.sortSubcommands) {
          visibleCommands.sort((a, b) => {
            return a.name().localeCompare(b.name());
          });
        }
        return visibleCommands;
      }
      /**
       * Compare options for sort.
       *
       * @param {Option} a
       * @param {Option} b
       * @returns {number}
       */
      compareOptions(a, b) {
        const getSortKey = (option) => {
          return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
        };
        return getSortKey(a).localeCompare(getSortKey(b));
      }
      /**
       * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleOptions(cmd) {
        const visibleOptions = cmd.options.filter((option) => !option.hidden);
        const helpOption = cmd._getHelpOption();
        if (helpOption && !helpOption.hidden) {
          const removeShort = helpOption.short && cmd._findOption(helpOption.short);
          const removeLong = helpOption.long && cmd._findOption(helpOption.long);
          if (!removeShort && !removeLong) {
            visibleOptions.push(helpOption);
          } else if (helpOption.long && !removeLong) {
            visibleOptions.push(
              cmd.createOption(helpOption.long, helpOption.description)
            );
          } else if (helpOption.short && !removeShort) {
            visibleOptions.push(
              cmd.createOption(helpOption.short, helpOption.description)
            );
          }
        }
        if (this.sortOptions) {
          visibleOptions.sort(this.compareOptions);
        }
        return visibleOptions;
      }
      /**
       * Get an array of the visible global options. (Not including help.)
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleGlobalOptions(cmd) {
        if (!this.showGlobalOptions) return [];
        const globalOptions = [];
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          const visibleOptions = ancestorCmd.options.filter(
            (option) => !option.hidden
          );
          globalOptions.push(...visibleOptions);
        }
        if (this.sortOptions) {
          globalOptions.sort(this.compareOptions);
        }
        return globalOptions;
      }
      /**
       * Get an array of the arguments if any have a description.
       *
       * @param {Command} cmd
       * @returns {Argument[]}
       */
      visibleArguments(cmd) {
        if (cmd._argsDescription) {
          cmd.registeredArguments.forEach((argument) => {
            argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
          });
        }
        if (cmd.registeredArguments.find((argument) => argument.description)) {
          return cmd.registeredArguments;
        }
        return [];
      }
      /**
       * Get the command term to show in the list of subcommands.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandTerm(cmd) {
        const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args ? " " + args : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option) {
        return option.flags;
      }
      /**
       * Get the argument term to show in the list of arguments.
       *
       * @param {Argument} argument
       * @returns {string}
       */
      argumentTerm(argument) {
        return argument.name();
      }
      /**
       * Get the longest command term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestSubcommandTermLength(cmd, helper) {
        return helper.visibleCommands(cmd).reduce((max, command) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleSubcommandTerm(helper.subcommandTerm(command))
            )
          );
        }, 0);
      }
      /**
       * Get the longest option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestOptionTermLength(cmd, helper) {
        return helper.visibleOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest global option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestGlobalOptionTermLength(cmd, helper) {
        return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest argument term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestArgumentTermLength(cmd, helper) {
        return helper.visibleArguments(cmd).reduce((max, argument) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleArgumentTerm(helper.argumentTerm(argument))
            )
          );
        }, 0);
      }
      /**
       * Get the command usage to be displayed at the top of the built-in help.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandUsage(cmd) {
        let cmdName = cmd._name;
        if (cmd._aliases[0]) {
          cmdName = cmdName + "|" + cmd._aliases[0];
        }
        let ancestorCmdNames = "";
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
        }
        return ancestorCmdNames + cmdName + " " + cmd.usage();
      }
      /**
       * Get the description for the command.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandDescription(cmd) {
        return cmd.description();
      }
      /**
       * Get the subcommand summary to show in the list of subcommands.
       * (Fallback to description for backwards compatibility.)
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandDescription(cmd) {
        return cmd.summary() || cmd.description();
      }
      /**
       * Get the option description to show in the list of options.
       *
       * @param {Option} option
       * @return {string}
       */
      optionDescription(option) {
        const extraInfo = [];
        if (option.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (option.defaultValue !== void 0) {
          const showDefault = option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean";
          if (showDefault) {
            extraInfo.push(
              `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`
            );
          }
        }
        if (option.presetArg !== void 0 && option.optional) {
          extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
        }
        if (option.envVar !== void 0) {
          extraInfo.push(`env: ${option.envVar}`);
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (option.description) {
            return `${option.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return option.description;
      }
      /**
       * Get the argument description to show in the list of arguments.
       *
       * @param {Argument} argument
       * @return {string}
       */
      argumentDescription(argument) {
        const extraInfo = [];
        if (argument.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (argument.defaultValue !== void 0) {
          extraInfo.push(
            `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`
          );
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (argument.description) {
            return `${argument.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return argument.description;
      }
      /**
       * Format a list of items, given a heading and an array of formatted items.
       *
       * @param {string} heading
       * @param {string[]} items
       * @param {Help} helper
       * @returns string[]
       */
      formatItemList(heading, items, helper) {
        if (items.length === 0) return [];
        return [helper.styleTitle(heading), ...items, ""];
      }
      /**
       * Group items by their help group heading.
       *
       * @param {Command[] | Option[]} unsortedItems
       * @param {Command[] | Option[]} visibleItems
       * @param {Function} getGroup
       * @returns {Map<string, Command[] | Option[]>}
       */
      groupItems(unsortedItems, visibleItems, getGroup) {
        const result = /* @__PURE__ */ new Map();
        unsortedItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) result.set(group, []);
        });
        visibleItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) {
            result.set(group, []);
          }
          result.get(group).push(item);
        });
        return result;
      }
      /**
       * Generate the built-in help text.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {string}
       */
      formatHelp(cmd, helper) {
        const termWidth = helper.padWidth(cmd, helper);
        const helpWidth = helper.helpWidth ?? 80;
        function callFormatItem(term, description) {
          return helper.formatItem(term, termWidth, description, helper);
        }
        let output = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ];
        const commandDescription = helper.commandDescription(cmd);
        if (commandDescription.length > 0) {
          output = output.concat([
            helper.boxWrap(
              helper.styleCommandDescription(commandDescription),
              helpWidth
            ),
            ""
          ]);
        }
        const argumentList = helper.visibleArguments(cmd).map((argument) => {
          return callFormatItem(
            helper.styleArgumentTerm(helper.argumentTerm(argument)),
            helper.styleArgumentDescription(helper.argumentDescription(argument))
          );
        });
        output = output.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        );
        const optionGroups = this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option) => option.helpGroupHeading ?? "Options:"
        );
        optionGroups.forEach((options, group) => {
          const optionList = options.map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(this.formatItemList(group, optionList, helper));
        });
        if (helper.showGlobalOptions) {
          const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(
            this.formatItemList("Global Options:", globalOptionList, helper)
          );
        }
        const commandGroups = this.groupItems(
          cmd.commands,
          helper.visibleCommands(cmd),
          (sub) => sub.helpGroup() || "Commands:"
        );
        commandGroups.forEach((commands, group) => {
          const commandList = commands.map((sub) => {
            return callFormatItem(
              helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
              helper.styleSubcommandDescription(helper.subcommandDescription(sub))
            );
          });
          output = output.concat(this.formatItemList(group, commandList, helper));
        });
        return output.join("\n");
      }
      /**
       * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
       *
       * @param {string} str
       * @returns {number}
       */
      displayWidth(str) {
        return stripColor(str).length;
      }
      /**
       * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
       *
       * @param {string} str
       * @returns {string}
       */
      styleTitle(str) {
        return str;
      }
      styleUsage(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word === "[command]") return this.styleSubcommandText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleCommandText(word);
        }).join(" ");
      }
      styleCommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleOptionDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleSubcommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleArgumentDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleDescriptionText(str) {
        return str;
      }
      styleOptionTerm(str) {
        return this.styleOptionText(str);
      }
      styleSubcommandTerm(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleSubcommandText(word);
        }).join(" ");
      }
      styleArgumentTerm(str) {
        return this.styleArgumentText(str);
      }
      styleOptionText(str) {
        return str;
      }
      styleArgumentText(str) {
        return str;
      }
      styleSubcommandText(str) {
        return str;
      }
      styleCommandText(str) {
        return str;
      }
      /**
       * Calculate the pad width from the maximum term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      padWidth(cmd, helper) {
        return Math.max(
          helper.longestOptionTermLength(cmd, helper),
          helper.longestGlobalOptionTermLength(cmd, helper),
          helper.longestSubcommandTermLength(cmd, helper),
          helper.longestArgumentTermLength(cmd, helper)
        );
      }
      /**
       * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
       *
       * @param {string} str
       * @returns {boolean}
       */
      preformatted(str) {
        return /\n[^\S\r\n]/.test(str);
      }
      /**
       * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
       *
       * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
       *   TTT  DDD DDDD
       *        DD DDD
       *
       * @param {string} term
       * @param {number} termWidth
       * @param {string} description
       * @param {Help} helper
       * @returns {string}
       */
      formatItem(term, termWidth, description, helper) {
        const itemIndent = 2;
        const itemIndentStr = " ".repeat(itemIndent);
        if (!description) return itemIndentStr + term;
        const paddedTerm = term.padEnd(
          termWidth + term.length - helper.displayWidth(term)
        );
        const spacerWidth = 2;
        const helpWidth = this.helpWidth ?? 80;
        const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
        let formattedDescription;
        if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) {
          formattedDescription = description;
        } else {
          const wrappedDescription = helper.boxWrap(description, remainingWidth);
          formattedDescription = wrappedDescription.replace(
            /\n/g,
            "\n" + " ".repeat(termWidth + spacerWidth)
          );
        }
        return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `
${itemIndentStr}`);
      }
      /**
       * Wrap a string at whitespace, preserving existing line breaks.
       * Wrapping is skipped if the width is less than `minWidthToWrap`.
       *
       * @param {string} str
       * @param {number} width
       * @returns {string}
       */
      boxWrap(str, width) {
        if (width < this.minWidthToWrap) return str;
        const rawLines = str.split(/\r\n|\n/);
        const chunkPattern = /[\s]*[^\s]+/g;
        const wrappedLines = [];
        rawLines.forEach((line) => {
          const chunks = line.match(chunkPattern);
          if (chunks === null) {
            wrappedLines.push("");
            return;
          }
          let sumChunks = [chunks.shift()];
          let sumWidth = this.displayWidth(sumChunks[0]);
          chunks.forEach((chunk) => {
            const visibleWidth = this.displayWidth(chunk);
            if (sumWidth + visibleWidth <= width) {
              sumChunks.push(chunk);
              sumWidth += visibleWidth;
              return;
            }
            wrappedLines.push(sumChunks.join(""));
            const nextChunk = chunk.trimStart();
            sumChunks = [nextChunk];
            sumWidth = this.displayWidth(nextChunk);
          });
          wrappedLines.push(sumChunks.join(""));
        });
        return wrappedLines.join("\n");
      }
    };
    function stripColor(str) {
      const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
      return str.replace(sgrPattern, "");
    }
    exports.Help = Help2;
    exports.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Option2 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags, description) {
        this.flags = flags;
        this.description = description || "";
        this.required = flags.includes("<");
        this.optional = flags.includes("[");
        this.variadic = /\w\.\.\.[>\]]$/.test(flags);
        this.mandatory = false;
        const optionFlags = splitOptionFlags(flags);
        this.short = optionFlags.shortFlag;
        this.long = optionFlags.longFlag;
        this.negate = false;
        if (this.long) {
          this.negate = this.long.startsWith("--no-");
        }
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.presetArg = void 0;
        this.envVar = void 0;
        this.parseArg = void 0;
        this.hidden = false;
        this.argChoices = void 0;
        this.conflictsWith = [];
        this.implied = void 0;
        this.helpGroupHeading = void 0;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Option}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Preset to use when option used without option-argument, especially optional but also boolean and negated.
       * The custom processing (parseArg) is called.
       *
       * @example
       * new Option('--color').default('GREYSCALE').preset('RGB');
       * new Option('--donate [amount]').preset('20').argParser(parseFloat);
       *
       * @param {*} arg
       * @return {Option}
       */
      preset(arg) {
        this.presetArg = arg;
        return this;
      }
      /**
       * Add option name(s) that conflict with this option.
       * An error will be displayed if conflicting options are found during parsing.
       *
       * @example
       * new Option('--rgb').conflicts('cmyk');
       * new Option('--js').conflicts(['ts', 'jsx']);
       *
       * @param {(string | string[])} names
       * @return {Option}
       */
      conflicts(names) {
        this.conflictsWith = this.conflictsWith.concat(names);
        return this;
      }
      /**
       * Specify implied option values for when this option is set and the implied options are not.
       *
       * The custom processing (parseArg) is not called on the implied values.
       *
       * @example
       * program
       *   .addOption(new Option('--log', 'write logging information to file'))
       *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
       *
       * @param {object} impliedOptionValues
       * @return {Option}
       */
      implies(impliedOptionValues) {
        let newImplied = impliedOptionValues;
        if (typeof impliedOptionValues === "string") {
          newImplied = { [impliedOptionValues]: true };
        }
        this.implied = Object.assign(this.implied || {}, newImplied);
        return this;
      }
      /**
       * Set environment variable to check for option value.
       *
       * An environment variable is only used if when processed the current option value is
       * undefined, or the source of the current value is 'default' or 'config' or 'env'.
       *
       * @param {string} name
       * @return {Option}
       */
      env(name) {
        this.envVar = name;
        return this;
      }
      /**
       * Set the custom handler for processing CLI option arguments into option values.
       *
       * @param {Function} [fn]
       * @return {Option}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Whether the option is mandatory and must have a value after parsing.
       *
       * @param {boolean} [mandatory=true]
       * @return {Option}
       */
      makeOptionMandatory(mandatory = true) {
        this.mandatory = !!mandatory;
        return this;
      }
      /**
       * Hide option in help.
       *
       * @param {boolean} [hide=true]
       * @return {Option}
       */
      hideHelp(hide = true) {
        this.hidden = !!hide;
        return this;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Only allow option value to be one of choices.
       *
       * @param {string[]} values
       * @return {Option}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Return option name.
       *
       * @return {string}
       */
      name() {
        if (this.long) {
          return this.long.replace(/^--/, "");
        }
        return this.short.replace(/^-/, "");
      }
      /**
       * Return option name, in a camelcase format that can be used
       * as an object attribute key.
       *
       * @return {string}
       */
      attributeName() {
        if (this.negate) {
          return camelcase(this.name().replace(/^no-/, ""));
        }
        return camelcase(this.name());
      }
      /**
       * Set the help group heading.
       *
       * @param {string} heading
       * @return {Option}
       */
      helpGroup(heading) {
        this.helpGroupHeading = heading;
        return this;
      }
      /**
       * Check if `arg` matches the short or long flag.
       *
       * @param {string} arg
       * @return {boolean}
       * @package
       */
      is(arg) {
        return this.short === arg || this.long === arg;
      }
      /**
       * Return whether a boolean option.
       *
       * Options are one of boolean, negated, required argument, or optional argument.
       *
       * @return {boolean}
       * @package
       */
      isBoolean() {
        return !this.required && !this.optional && !this.negate;
      }
    };
    var DualOptions = class {
      /**
       * @param {Option[]} options
       */
      constructor(options) {
        this.positiveOptions = /* @__PURE__ */ new Map();
        this.negativeOptions = /* @__PURE__ */ new Map();
        this.dualOptions = /* @__PURE__ */ new Set();
        options.forEach((option) => {
          if (option.negate) {
            this.negativeOptions.set(option.attributeName(), option);
          } else {
            this.positiveOptions.set(option.attributeName(), option);
          }
        });
        this.negativeOptions.forEach((value, key) => {
          if (this.positiveOptions.has(key)) {
            this.dualOptions.add(key);
          }
        });
      }
      /**
       * Did the value come from the option, and not from possible matching dual option?
       *
       * @param {*} value
       * @param {Option} option
       * @returns {boolean}
       */
      valueFromOption(value, option) {
        const optionKey = option.attributeName();
        if (!this.dualOptions.has(optionKey)) return true;
        const preset = this.negativeOptions.get(optionKey).presetArg;
        const negativeValue = preset !== void 0 ? preset : false;
        return option.negate === (negativeValue === value);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => {
        return str2 + word[0].toUpperCase() + word.slice(1);
      });
    }
    function splitOptionFlags(flags) {
      let shortFlag;
      let longFlag;
      const shortFlagExp = /^-[^-]$/;
      const longFlagExp = /^--[^-]/;
      const flagParts = flags.split(/[ |,]+/).concat("guard");
      if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
      if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
      if (!shortFlag && shortFlagExp.test(flagParts[0]))
        shortFlag = flagParts.shift();
      if (!shortFlag && longFlagExp.test(flagParts[0])) {
        shortFlag = longFlag;
        longFlag = flagParts.shift();
      }
      if (flagParts[0].startsWith("-")) {
        const unsupportedFlag = flagParts[0];
        const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
        if (/^-[^-][^-]/.test(unsupportedFlag))
          throw new Error(
            `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`
          );
        if (shortFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many short flags`);
        if (longFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many long flags`);
        throw new Error(`${baseError}
- unrecognised flag format`);
      }
      if (shortFlag === void 0 && longFlag === void 0)
        throw new Error(
          `option creation failed due to no flags found in '${flags}'.`
        );
      return { shortFlag, longFlag };
    }
    exports.Option = Option2;
    exports.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports) {
    var maxDistance = 3;
    function editDistance(a, b) {
      if (Math.abs(a.length - b.length) > maxDistance)
        return Math.max(a.length, b.length);
      const d = [];
      for (let i = 0; i <= a.length; i++) {
        d[i] = [i];
      }
      for (let j = 0; j <= b.length; j++) {
        d[0][j] = j;
      }
      for (let j = 1; j <= b.length; j++) {
        for (let i = 1; i <= a.length; i++) {
          let cost = 1;
          if (a[i - 1] === b[j - 1]) {
            cost = 0;
          } else {
            cost = 1;
          }
          d[i][j] = Math.min(
            d[i - 1][j] + 1,
            // deletion
            d[i][j - 1] + 1,
            // insertion
            d[i - 1][j - 1] + cost
            // substitution
          );
          if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
            d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
          }
        }
      }
      return d[a.length][b.length];
    }
    function suggestSimilar(word, candidates) {
      if (!candidates || candidates.length === 0) return "";
      candidates = Array.from(new Set(candidates));
      const searchingOptions = word.startsWith("--");
      if (searchingOptions) {
        word = word.slice(2);
        candidates = candidates.map((candidate) => candidate.slice(2));
      }
      let similar = [];
      let bestDistance = maxDistance;
      const minSimilarity = 0.4;
      candidates.forEach((candidate) => {
        if (candidate.length <= 1) return;
        const distance = editDistance(word, candidate);
        const length = Math.max(word.length, candidate.length);
        const similarity = (length - distance) / length;
        if (similarity > minSimilarity) {
          if (distance < bestDistance) {
            bestDistance = distance;
            similar = [candidate];
          } else if (distance === bestDistance) {
            similar.push(candidate);
          }
        }
      });
      similar.sort((a, b) => a.localeCompare(b));
      if (searchingOptions) {
        similar = similar.map((candidate) => `--${candidate}`);
      }
      if (similar.length > 1) {
        return `
(Did you mean one of ${similar.join(", ")}?)`;
      }
      if (similar.length === 1) {
        return `
(Did you mean ${similar[0]}?)`;
      }
      return "";
    }
    exports.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports) {
    var EventEmitter = __require("node:events").EventEmitter;
    var childProcess = __require("node:child_process");
    var path = __require("node:path");
    var fs = __require("node:fs");
    var process2 = __require("node:process");
    var { Argument: Argument2, humanReadableArgName } = require_argument();
    var { CommanderError: CommanderError2 } = require_error();
    var { Help: Help2, stripColor } = require_help();
    var { Option: Option2, DualOptions } = require_option();
    var { suggestSimilar } = require_suggestSimilar();
    var Command2 = class _Command extends EventEmitter {
      /**
       * Initialize a new `Command`.
       *
       * @param {string} [name]
       */
      constructor(name) {
        super();
        this.commands = [];
        this.options = [];
        this.parent = null;
        this._allowUnknownOption = false;
        this._allowExcessArguments = false;
        this.registeredArguments = [];
        this._args = this.registeredArguments;
        this.args = [];
        this.rawArgs = [];
        this.processedArgs = [];
        this._scriptPath = null;
        this._name = name || "";
        this._optionValues = {};
        this._optionValueSources = {};
        this._storeOptionsAsProperties = false;
        this._actionHandler = null;
        this._executableHandler = false;
        this._executableFile = null;
        this._executableDir = null;
        this._defaultCommandName = null;
        this._exitCallback = null;
        this._aliases = [];
        this._combineFlagAndOptionalValue = true;
        this._description = "";
        this._summary = "";
        this._argsDescription = void 0;
        this._enablePositionalOptions = false;
        this._passThroughOptions = false;
        this._lifeCycleHooks = {};
        this._showHelpAfterError = false;
        this._showSuggestionAfterError = true;
        this._savedState = null;
        this._outputConfiguration = {
          writeOut: (str) => process2.stdout.write(str),
          writeErr: (str) => process2.stderr.write(str),
          outputError: (str, write) => write(str),
          getOutHelpWidth: () => process2.stdout.isTTY ? process2.stdout.columns : void 0,
          getErrHelpWidth: () => process2.stderr.isTTY ? process2.stderr.columns : void 0,
          getOutHasColors: () => useColor() ?? (process2.stdout.isTTY && process2.stdout.hasColors?.()),
          getErrHasColors: () => useColor() ?? (process2.stderr.isTTY && process2.stderr.hasColors?.()),
          stripColor: (str) => stripColor(str)
        };
        this._hidden = false;
        this._helpOption = void 0;
        this._addImplicitHelpCommand = void 0;
        this._helpCommand = void 0;
        this._helpConfiguration = {};
        this._helpGroupHeading = void 0;
        this._defaultCommandGroup = void 0;
        this._defaultOptionGroup = void 0;
      }
      /**
       * Copy settings that are useful to have in common across root command and subcommands.
       *
       * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
       *
       * @param {Command} sourceCommand
       * @return {Command} `this` command for chaining
       */
      copyInheritedSettings(sourceCommand) {
        this._outputConfiguration = sourceCommand._outputConfiguration;
        this._helpOption = sourceCommand._helpOption;
        this._helpCommand = sourceCommand._helpCommand;
        this._helpConfiguration = sourceCommand._helpConfiguration;
        this._exitCallback = sourceCommand._exitCallback;
        this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
        this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
        this._allowExcessArguments = sourceCommand._allowExcessArguments;
        this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
        this._showHelpAfterError = sourceCommand._showHelpAfterError;
        this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
        return this;
      }
      /**
       * @returns {Command[]}
       * @private
       */
      _getCommandAndAncestors() {
        const result = [];
        for (let command = this; command; command = command.parent) {
          result.push(command);
        }
        return result;
      }
      /**
       * Define a command.
       *
       * There are two styles of command: pay attention to where to put the description.
       *
       * @example
       * // Command implemented using action handler (description is supplied separately to `.command`)
       * program
       *   .command('clone <source> [destination]')
       *   .description('clone a repository into a newly created directory')
       *   .action((source, destination) => {
       *     console.log('clone command called');
       *   });
       *
       * // Command implemented using separate executable file (description is second parameter to `.command`)
       * program
       *   .command('start <service>', 'start named service')
       *   .command('stop [service]', 'stop named service, or all if no name supplied');
       *
       * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
       * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
       * @param {object} [execOpts] - configuration options (for executable)
       * @return {Command} returns new command for action handler, or `this` for executable command
       */
      command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
        let desc = actionOptsOrExecDesc;
        let opts = execOpts;
        if (typeof desc === "object" && desc !== null) {
          opts = desc;
          desc = null;
        }
        opts = opts || {};
        const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const cmd = this.createCommand(name);
        if (desc) {
          cmd.description(desc);
          cmd._executableHandler = true;
        }
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        cmd._hidden = !!(opts.noHelp || opts.hidden);
        cmd._executableFile = opts.executableFile || null;
        if (args) cmd.arguments(args);
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd.copyInheritedSettings(this);
        if (desc) return this;
        return cmd;
      }
      /**
       * Factory routine to create a new unattached command.
       *
       * See .command() for creating an attached subcommand, which uses this routine to
       * create the command. You can override createCommand to customise subcommands.
       *
       * @param {string} [name]
       * @return {Command} new command
       */
      createCommand(name) {
        return new _Command(name);
      }
      /**
       * You can customise the help with a subclass of Help by overriding createHelp,
       * or by overriding Help properties using configureHelp().
       *
       * @return {Help}
       */
      createHelp() {
        return Object.assign(new Help2(), this.configureHelp());
      }
      /**
       * You can customise the help by overriding Help properties using configureHelp(),
       * or with a subclass of Help by overriding createHelp().
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureHelp(configuration) {
        if (configuration === void 0) return this._helpConfiguration;
        this._helpConfiguration = configuration;
        return this;
      }
      /**
       * The default output goes to stdout and stderr. You can customise this for special
       * applications. You can also customise the display of errors by overriding outputError.
       *
       * The configuration properties are all functions:
       *
       *     // change how output being written, defaults to stdout and stderr
       *     writeOut(str)
       *     writeErr(str)
       *     // change how output being written for errors, defaults to writeErr
       *     outputError(str, write) // used for displaying errors and not used for displaying help
       *     // specify width for wrapping help
       *     getOutHelpWidth()
       *     getErrHelpWidth()
       *     // color support, currently only used with Help
       *     getOutHasColors()
       *     getErrHasColors()
       *     stripColor() // used to remove ANSI escape codes if output does not have colors
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureOutput(configuration) {
        if (configuration === void 0) return this._outputConfiguration;
        this._outputConfiguration = {
          ...this._outputConfiguration,
          ...configuration
        };
        return this;
      }
      /**
       * Display the help or a custom message after an error occurs.
       *
       * @param {(boolean|string)} [displayHelp]
       * @return {Command} `this` command for chaining
       */
      showHelpAfterError(displayHelp = true) {
        if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
        this._showHelpAfterError = displayHelp;
        return this;
      }
      /**
       * Display suggestion of similar commands for unknown commands, or options for unknown options.
       *
       * @param {boolean} [displaySuggestion]
       * @return {Command} `this` command for chaining
       */
      showSuggestionAfterError(displaySuggestion = true) {
        this._showSuggestionAfterError = !!displaySuggestion;
        return this;
      }
      /**
       * Add a prepared subcommand.
       *
       * See .command() for creating an attached subcommand which inherits settings from its parent.
       *
       * @param {Command} cmd - new subcommand
       * @param {object} [opts] - configuration options
       * @return {Command} `this` command for chaining
       */
      addCommand(cmd, opts) {
        if (!cmd._name) {
          throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
        }
        opts = opts || {};
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        if (opts.noHelp || opts.hidden) cmd._hidden = true;
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd._checkForBrokenPassThrough();
        return this;
      }
      /**
       * Factory routine to create a new unattached argument.
       *
       * See .argument() for creating an attached argument, which uses this routine to
       * create the argument. You can override createArgument to return a custom argument.
       *
       * @param {string} name
       * @param {string} [description]
       * @return {Argument} new argument
       */
      createArgument(name, description) {
        return new Argument2(name, description);
      }
      /**
       * Define argument syntax for command.
       *
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @example
       * program.argument('<input-file>');
       * program.argument('[output-file]');
       *
       * @param {string} name
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom argument processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      argument(name, description, parseArg, defaultValue) {
        const argument = this.createArgument(name, description);
        if (typeof parseArg === "function") {
          argument.default(defaultValue).argParser(parseArg);
        } else {
          argument.default(parseArg);
        }
        this.addArgument(argument);
        return this;
      }
      /**
       * Define argument syntax for command, adding multiple at once (without descriptions).
       *
       * See also .argument().
       *
       * @example
       * program.arguments('<cmd> [env]');
       *
       * @param {string} names
       * @return {Command} `this` command for chaining
       */
      arguments(names) {
        names.trim().split(/ +/).forEach((detail) => {
          this.argument(detail);
        });
        return this;
      }
      /**
       * Define argument syntax for command, adding a prepared argument.
       *
       * @param {Argument} argument
       * @return {Command} `this` command for chaining
       */
      addArgument(argument) {
        const previousArgument = this.registeredArguments.slice(-1)[0];
        if (previousArgument?.variadic) {
          throw new Error(
            `only the last argument can be variadic '${previousArgument.name()}'`
          );
        }
        if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) {
          throw new Error(
            `a default value for a required argument is never used: '${argument.name()}'`
          );
        }
        this.registeredArguments.push(argument);
        return this;
      }
      /**
       * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
       *
       * @example
       *    program.helpCommand('help [cmd]');
       *    program.helpCommand('help [cmd]', 'show help');
       *    program.helpCommand(false); // suppress default help command
       *    program.helpCommand(true); // add help command even if no subcommands
       *
       * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
       * @param {string} [description] - custom description
       * @return {Command} `this` command for chaining
       */
      helpCommand(enableOrNameAndArgs, description) {
        if (typeof enableOrNameAndArgs === "boolean") {
          this._addImplicitHelpCommand = enableOrNameAndArgs;
          if (enableOrNameAndArgs && this._defaultCommandGroup) {
            this._initCommandGroup(this._getHelpCommand());
          }
          return this;
        }
        const nameAndArgs = enableOrNameAndArgs ?? "help [command]";
        const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const helpDescription = description ?? "display help for command";
        const helpCommand = this.createCommand(helpName);
        helpCommand.helpOption(false);
        if (helpArgs) helpCommand.arguments(helpArgs);
        if (helpDescription) helpCommand.description(helpDescription);
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Add prepared custom help command.
       *
       * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
       * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
       * @return {Command} `this` command for chaining
       */
      addHelpCommand(helpCommand, deprecatedDescription) {
        if (typeof helpCommand !== "object") {
          this.helpCommand(helpCommand, deprecatedDescription);
          return this;
        }
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Lazy create help command.
       *
       * @return {(Command|null)}
       * @package
       */
      _getHelpCommand() {
        const hasImplicitHelpCommand = this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"));
        if (hasImplicitHelpCommand) {
          if (this._helpCommand === void 0) {
            this.helpCommand(void 0, void 0);
          }
          return this._helpCommand;
        }
        return null;
      }
      /**
       * Add hook for life cycle event.
       *
       * @param {string} event
       * @param {Function} listener
       * @return {Command} `this` command for chaining
       */
      hook(event, listener) {
        const allowedValues = ["preSubcommand", "preAction", "postAction"];
        if (!allowedValues.includes(event)) {
          throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        if (this._lifeCycleHooks[event]) {
          this._lifeCycleHooks[event].push(listener);
        } else {
          this._lifeCycleHooks[event] = [listener];
        }
        return this;
      }
      /**
       * Register callback to use as replacement for calling process.exit.
       *
       * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
       * @return {Command} `this` command for chaining
       */
      exitOverride(fn) {
        if (fn) {
          this._exitCallback = fn;
        } else {
          this._exitCallback = (err) => {
            if (err.code !== "commander.executeSubCommandAsync") {
              throw err;
            } else {
            }
          };
        }
        return this;
      }
      /**
       * Call process.exit, and _exitCallback if defined.
       *
       * @param {number} exitCode exit code for using with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       * @return never
       * @private
       */
      _exit(exitCode, code, message) {
        if (this._exitCallback) {
          this._exitCallback(new CommanderError2(exitCode, code, message));
        }
        process2.exit(exitCode);
      }
      /**
       * Register callback `fn` for the command.
       *
       * @example
       * program
       *   .command('serve')
       *   .description('start service')
       *   .action(function() {
       *      // do work here
       *   });
       *
       * @param {Function} fn
       * @return {Command} `this` command for chaining
       */
      action(fn) {
        const listener = (args) => {
          const expectedArgsCount = this.registeredArguments.length;
          const actionArgs = args.slice(0, expectedArgsCount);
          if (this._storeOptionsAsProperties) {
            actionArgs[expectedArgsCount] = this;
          } else {
            actionArgs[expectedArgsCount] = this.opts();
          }
          actionArgs.push(this);
          return fn.apply(this, actionArgs);
        };
        this._actionHandler = listener;
        return this;
      }
      /**
       * Factory routine to create a new unattached option.
       *
       * See .option() for creating an attached option, which uses this routine to
       * create the option. You can override createOption to return a custom option.
       *
       * @param {string} flags
       * @param {string} [description]
       * @return {Option} new option
       */
      createOption(flags, description) {
        return new Option2(flags, description);
      }
      /**
       * Wrap parseArgs to catch 'commander.invalidArgument'.
       *
       * @param {(Option | Argument)} target
       * @param {string} value
       * @param {*} previous
       * @param {string} invalidArgumentMessage
       * @private
       */
      _callParseArg(target, value, previous, invalidArgumentMessage) {
        try {
          return target.parseArg(value, previous);
        } catch (err) {
          if (err.code === "commander.invalidArgument") {
            const message = `${invalidArgumentMessage} ${err.message}`;
            this.error(message, { exitCode: err.exitCode, code: err.code });
          }
          throw err;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option) {
        const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
        if (matchingOption) {
          const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
          throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option);
        this.options.push(option);
      }
      /**
       * Check for command name and alias conflicts with existing commands.
       * Register command if no conflicts found, or throw on conflict.
       *
       * @param {Command} command
       * @private
       */
      _registerCommand(command) {
        const knownBy = (cmd) => {
          return [cmd.name()].concat(cmd.aliases());
        };
        const alreadyUsed = knownBy(command).find(
          (name) => this._findCommand(name)
        );
        if (alreadyUsed) {
          const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
          const newCmd = knownBy(command).join("|");
          throw new Error(
            `cannot add command '${newCmd}' as already have command '${existingCmd}'`
          );
        }
        this._initCommandGroup(command);
        this.commands.push(command);
      }
      /**
       * Add an option.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addOption(option) {
        this._registerOption(option);
        const oname = option.name();
        const name = option.attributeName();
        if (option.negate) {
          const positiveLongFlag = option.long.replace(/^--no-/, "--");
          if (!this._findOption(positiveLongFlag)) {
            this.setOptionValueWithSource(
              name,
              option.defaultValue === void 0 ? true : option.defaultValue,
              "default"
            );
          }
        } else if (option.defaultValue !== void 0) {
          this.setOptionValueWithSource(name, option.defaultValue, "default");
        }
        const handleOptionValue = (val, invalidValueMessage, valueSource) => {
          if (val == null && option.presetArg !== void 0) {
            val = option.presetArg;
          }
          const oldValue = this.getOptionValue(name);
          if (val !== null && option.parseArg) {
            val = this._callParseArg(option, val, oldValue, invalidValueMessage);
          } else if (val !== null && option.variadic) {
            val = option._collectValue(val, oldValue);
          }
          if (val == null) {
            if (option.negate) {
              val = false;
            } else if (option.isBoolean() || option.optional) {
              val = true;
            } else {
              val = "";
            }
          }
          this.setOptionValueWithSource(name, val, valueSource);
        };
        this.on("option:" + oname, (val) => {
          const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        });
        if (option.envVar) {
          this.on("optionEnv:" + oname, (val) => {
            const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
            handleOptionValue(val, invalidValueMessage, "env");
          });
        }
        return this;
      }
      /**
       * Internal implementation shared by .option() and .requiredOption()
       *
       * @return {Command} `this` command for chaining
       * @private
       */
      _optionEx(config, flags, description, fn, defaultValue) {
        if (typeof flags === "object" && flags instanceof Option2) {
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        }
        const option = this.createOption(flags, description);
        option.makeOptionMandatory(!!config.mandatory);
        if (typeof fn === "function") {
          option.default(defaultValue).argParser(fn);
        } else if (fn instanceof RegExp) {
          const regex = fn;
          fn = (val, def) => {
            const m = regex.exec(val);
            return m ? m[0] : def;
          };
          option.default(defaultValue).argParser(fn);
        } else {
          option.default(fn);
        }
        return this.addOption(option);
      }
      /**
       * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
       * option-argument is indicated by `<>` and an optional option-argument by `[]`.
       *
       * See the README for more details, and see also addOption() and requiredOption().
       *
       * @example
       * program
       *     .option('-p, --pepper', 'add pepper')
       *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
       *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
       *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      option(flags, description, parseArg, defaultValue) {
        return this._optionEx({}, flags, description, parseArg, defaultValue);
      }
      /**
       * Add a required option which must have a value after parsing. This usually means
       * the option must be specified on the command line. (Otherwise the same as .option().)
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      requiredOption(flags, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: true },
          flags,
          description,
          parseArg,
          defaultValue
        );
      }
      /**
       * Alter parsing of short flags with optional values.
       *
       * @example
       * // for `.option('-f,--flag [value]'):
       * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
       * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
       *
       * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
       * @return {Command} `this` command for chaining
       */
      combineFlagAndOptionalValue(combine = true) {
        this._combineFlagAndOptionalValue = !!combine;
        return this;
      }
      /**
       * Allow unknown options on the command line.
       *
       * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
       * @return {Command} `this` command for chaining
       */
      allowUnknownOption(allowUnknown = true) {
        this._allowUnknownOption = !!allowUnknown;
        return this;
      }
      /**
       * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
       *
       * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
       * @return {Command} `this` command for chaining
       */
      allowExcessArguments(allowExcess = true) {
        this._allowExcessArguments = !!allowExcess;
        return this;
      }
      /**
       * Enable positional options. Positional means global options are specified before subcommands which lets
       * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
       * The default behaviour is non-positional and global options may appear anywhere on the command line.
       *
       * @param {boolean} [positional]
       * @return {Command} `this` command for chaining
       */
      enablePositionalOptions(positional = true) {
        this._enablePositionalOptions = !!positional;
        return this;
      }
      /**
       * Pass through options that come after command-arguments rather than treat them as command-options,
       * so actual command-options come before command-arguments. Turning this on for a subcommand requires
       * positional options to have been enabled on the program (parent commands).
       * The default behaviour is non-positional and options may appear before or after command-arguments.
       *
       * @param {boolean} [passThrough] for unknown options.
       * @return {Command} `this` command for chaining
       */
      passThroughOptions(passThrough = true) {
        this._passThroughOptions = !!passThrough;
        this._checkForBrokenPassThrough();
        return this;
      }
      /**
       * @private
       */
      _checkForBrokenPassThrough() {
        if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) {
          throw new Error(
            `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`
          );
        }
      }
      /**
       * Whether to store option values as properties on command object,
       * or store separately (specify false). In both cases the option values can be accessed using .opts().
       *
       * @param {boolean} [storeAsProperties=true]
       * @return {Command} `this` command for chaining
       */
      storeOptionsAsProperties(storeAsProperties = true) {
        if (this.options.length) {
          throw new Error("call .storeOptionsAsProperties() before adding options");
        }
        if (Object.keys(this._optionValues).length) {
          throw new Error(
            "call .storeOptionsAsProperties() before setting option values"
          );
        }
        this._storeOptionsAsProperties = !!storeAsProperties;
        return this;
      }
      /**
       * Retrieve option value.
       *
       * @param {string} key
       * @return {object} value
       */
      getOptionValue(key) {
        if (this._storeOptionsAsProperties) {
          return this[key];
        }
        return this._optionValues[key];
      }
      /**
       * Store option value.
       *
       * @param {string} key
       * @param {object} value
       * @return {Command} `this` command for chaining
       */
      setOptionValue(key, value) {
        return this.setOptionValueWithSource(key, value, void 0);
      }
      /**
       * Store option value and where the value came from.
       *
       * @param {string} key
       * @param {object} value
       * @param {string} source - expected values are default/config/env/cli/implied
       * @return {Command} `this` command for chaining
       */
      setOptionValueWithSource(key, value, source) {
        if (this._storeOptionsAsProperties) {
          this[key] = value;
        } else {
          this._optionValues[key] = value;
        }
        this._optionValueSources[key] = source;
        return this;
      }
      /**
       * Get source of option value.
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSource(key) {
        return this._optionValueSources[key];
      }
      /**
       * Get source of option value. See also .optsWithGlobals().
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSourceWithGlobals(key) {
        let source;
        this._getCommandAndAncestors().forEach((cmd) => {
          if (cmd.getOptionValueSource(key) !== void 0) {
            source = cmd.getOptionValueSource(key);
          }
        });
        return source;
      }
      /**
       * Get user arguments from implied or explicit arguments.
       * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
       *
       * @private
       */
      _prepareUserArgs(argv, parseOptions) {
        if (argv !== void 0 && !Array.isArray(argv)) {
          throw new Error("first parameter to parse must be array or undefined");
        }
        parseOptions = parseOptions || {};
        if (argv === void 0 && parseOptions.from === void 0) {
          if (process2.versions?.electron) {
            parseOptions.from = "electron";
          }
          const execArgv = process2.execArgv ?? [];
          if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) {
            parseOptions.from = "eval";
          }
        }
        if (argv === void 0) {
          argv = process2.argv;
        }
        this.rawArgs = argv.slice();
        let userArgs;
        switch (parseOptions.from) {
          case void 0:
          case "node":
            this._scriptPath = argv[1];
            userArgs = argv.slice(2);
            break;
          case "electron":
            if (process2.defaultApp) {
              this._scriptPath = argv[1];
              userArgs = argv.slice(2);
            } else {
              userArgs = argv.slice(1);
            }
            break;
          case "user":
            userArgs = argv.slice(0);
            break;
          case "eval":
            userArgs = argv.slice(1);
            break;
          default:
            throw new Error(
              `unexpected parse option { from: '${parseOptions.from}' }`
            );
        }
        if (!this._name && this._scriptPath)
          this.nameFromFilename(this._scriptPath);
        this._name = this._name || "program";
        return userArgs;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Use parseAsync instead of parse if any of your action handlers are async.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * program.parse(); // parse process.argv and auto-detect electron and special node flags
       * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
       * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv] - optional, defaults to process.argv
       * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
       * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
       * @return {Command} `this` command for chaining
       */
      parse(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        this._parseCommand([], userArgs);
        return this;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
       * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
       * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv]
       * @param {object} [parseOptions]
       * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
       * @return {Promise}
       */
      async parseAsync(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        await this._parseCommand([], userArgs);
        return this;
      }
      _prepareForParse() {
        if (this._savedState === null) {
          this.saveStateBeforeParse();
        } else {
          this.restoreStateBeforeParse();
        }
      }
      /**
       * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state saved.
       */
      saveStateBeforeParse() {
        this._savedState = {
          // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
          _name: this._name,
          // option values before parse have default values (including false for negated options)
          // shallow clones
          _optionValues: { ...this._optionValues },
          _optionValueSources: { ...this._optionValueSources }
        };
      }
      /**
       * Restore state before parse for calls after the first.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state restored.
       */
      restoreStateBeforeParse() {
        if (this._storeOptionsAsProperties)
          throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
        this._name = this._savedState._name;
        this._scriptPath = null;
        this.rawArgs = [];
        this._optionValues = { ...this._savedState._optionValues };
        this._optionValueSources = { ...this._savedState._optionValueSources };
        this.args = [];
        this.processedArgs = [];
      }
      /**
       * Throw if expected executable is missing. Add lots of help for author.
       *
       * @param {string} executableFile
       * @param {string} executableDir
       * @param {string} subcommandName
       */
      _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
        if (fs.existsSync(executableFile)) return;
        const executableDirMessage = executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory";
        const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
        throw new Error(executableMissing);
      }
      /**
       * Execute a sub-command executable.
       *
       * @private
       */
      _executeSubCommand(subcommand, args) {
        args = args.slice();
        let launchWithNode = false;
        const sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          const localBin = path.resolve(baseDir, baseName);
          if (fs.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path.extname(baseName))) return void 0;
          const foundExt = sourceExt.find(
            (ext) => fs.existsSync(`${localBin}${ext}`)
          );
          if (foundExt) return `${localBin}${foundExt}`;
          return void 0;
        }
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
        let executableDir = this._executableDir || "";
        if (this._scriptPath) {
          let resolvedScriptPath;
          try {
            resolvedScriptPath = fs.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path.resolve(
            path.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            const legacyName = path.basename(
              this._scriptPath,
              path.extname(this._scriptPath)
            );
            if (legacyName !== this._name) {
              localFile = findFile(
                executableDir,
                `${legacyName}-${subcommand._name}`
              );
            }
          }
          executableFile = localFile || executableFile;
        }
        launchWithNode = sourceExt.includes(path.extname(executableFile));
        let proc;
        if (process2.platform !== "win32") {
          if (launchWithNode) {
            args.unshift(executableFile);
            args = incrementNodeInspectorPort(process2.execArgv).concat(args);
            proc = childProcess.spawn(process2.argv[0], args, { stdio: "inherit" });
          } else {
            proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
          }
        } else {
          this._checkForMissingExecutable(
            executableFile,
            executableDir,
            subcommand._name
          );
          args.unshift(executableFile);
          args = incrementNodeInspectorPort(process2.execArgv).concat(args);
          proc = childProcess.spawn(process2.execPath, args, { stdio: "inherit" });
        }
        if (!proc.killed) {
          const signals = ["SIGUSR1", "SIGUSR2", "SIGTERM", "SIGINT", "SIGHUP"];
          signals.forEach((signal) => {
            process2.on(signal, () => {
              if (proc.killed === false && proc.exitCode === null) {
                proc.kill(signal);
              }
            });
          });
        }
        const exitCallback = this._exitCallback;
        proc.on("close", (code) => {
          code = code ?? 1;
          if (!exitCallback) {
            process2.exit(code);
          } else {
            exitCallback(
              new CommanderError2(
                code,
                "commander.executeSubCommandAsync",
                "(close)"
              )
            );
          }
        });
        proc.on("error", (err) => {
          if (err.code === "ENOENT") {
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          } else if (err.code === "EACCES") {
            throw new Error(`'${executableFile}' not executable`);
          }
          if (!exitCallback) {
            process2.exit(1);
          } else {
            const wrappedError = new CommanderError2(
              1,
              "commander.executeSubCommandAsync",
              "(error)"
            );
            wrappedError.nestedError = err;
            exitCallback(wrappedError);
          }
        });
        this.runningCommand = proc;
      }
      /**
       * @private
       */
      _dispatchSubcommand(commandName, operands, unknown2) {
        const subCommand = this._findCommand(commandName);
        if (!subCommand) this.help({ error: true });
        subCommand._prepareForParse();
        let promiseChain;
        promiseChain = this._chainOrCallSubCommandHook(
          promiseChain,
          subCommand,
          "preSubcommand"
        );
        promiseChain = this._chainOrCall(promiseChain, () => {
          if (subCommand._executableHandler) {
            this._executeSubCommand(subCommand, operands.concat(unknown2));
          } else {
            return subCommand._parseCommand(operands, unknown2);
          }
        });
        return promiseChain;
      }
      /**
       * Invoke help directly if possible, or dispatch if necessary.
       * e.g. help foo
       *
       * @private
       */
      _dispatchHelpCommand(subcommandName) {
        if (!subcommandName) {
          this.help();
        }
        const subCommand = this._findCommand(subcommandName);
        if (subCommand && !subCommand._executableHandler) {
          subCommand.help();
        }
        return this._dispatchSubcommand(
          subcommandName,
          [],
          [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]
        );
      }
      /**
       * Check this.args against expected this.registeredArguments.
       *
       * @private
       */
      _checkNumberOfArguments() {
        this.registeredArguments.forEach((arg, i) => {
          if (arg.required && this.args[i] == null) {
            this.missingArgument(arg.name());
          }
        });
        if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) {
          return;
        }
        if (this.args.length > this.registeredArguments.length) {
          this._excessArguments(this.args);
        }
      }
      /**
       * Process this.args using this.registeredArguments and save as this.processedArgs!
       *
       * @private
       */
      _processArguments() {
        const myParseArg = (argument, value, previous) => {
          let parsedValue = value;
          if (value !== null && argument.parseArg) {
            const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
            parsedValue = this._callParseArg(
              argument,
              value,
              previous,
              invalidValueMessage
            );
          }
          return parsedValue;
        };
        this._checkNumberOfArguments();
        const processedArgs = [];
        this.registeredArguments.forEach((declaredArg, index) => {
          let value = declaredArg.defaultValue;
          if (declaredArg.variadic) {
            if (index < this.args.length) {
              value = this.args.slice(index);
              if (declaredArg.parseArg) {
                value = value.reduce((processed, v) => {
                  return myParseArg(declaredArg, v, processed);
                }, declaredArg.defaultValue);
              }
            } else if (value === void 0) {
              value = [];
            }
          } else if (index < this.args.length) {
            value = this.args[index];
            if (declaredArg.parseArg) {
              value = myParseArg(declaredArg, value, declaredArg.defaultValue);
            }
          }
          processedArgs[index] = value;
        });
        this.processedArgs = processedArgs;
      }
      /**
       * Once we have a promise we chain, but call synchronously until then.
       *
       * @param {(Promise|undefined)} promise
       * @param {Function} fn
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCall(promise, fn) {
        if (promise?.then && typeof promise.then === "function") {
          return promise.then(() => fn());
        }
        return fn();
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallHooks(promise, event) {
        let result = promise;
        const hooks = [];
        this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
          hookedCommand._lifeCycleHooks[event].forEach((callback) => {
            hooks.push({ hookedCommand, callback });
          });
        });
        if (event === "postAction") {
          hooks.reverse();
        }
        hooks.forEach((hookDetail) => {
          result = this._chainOrCall(result, () => {
            return hookDetail.callback(hookDetail.hookedCommand, this);
          });
        });
        return result;
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {Command} subCommand
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallSubCommandHook(promise, subCommand, event) {
        let result = promise;
        if (this._lifeCycleHooks[event] !== void 0) {
          this._lifeCycleHooks[event].forEach((hook) => {
            result = this._chainOrCall(result, () => {
              return hook(this, subCommand);
            });
          });
        }
        return result;
      }
      /**
       * Process arguments in context of this command.
       * Returns action result, in case it is a promise.
       *
       * @private
       */
      _parseCommand(operands, unknown2) {
        const parsed = this.parseOptions(unknown2);
        this._parseOptionsEnv();
        this._parseOptionsImplied();
        operands = operands.concat(parsed.operands);
        unknown2 = parsed.unknown;
        this.args = operands.concat(unknown2);
        if (operands && this._findCommand(operands[0])) {
          return this._dispatchSubcommand(operands[0], operands.slice(1), unknown2);
        }
        if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) {
          return this._dispatchHelpCommand(operands[1]);
        }
        if (this._defaultCommandName) {
          this._outputHelpIfRequested(unknown2);
          return this._dispatchSubcommand(
            this._defaultCommandName,
            operands,
            unknown2
          );
        }
        if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) {
          this.help({ error: true });
        }
        this._outputHelpIfRequested(parsed.unknown);
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        const checkForUnknownOptions = () => {
          if (parsed.unknown.length > 0) {
            this.unknownOption(parsed.unknown[0]);
          }
        };
        const commandEvent = `command:${this.name()}`;
        if (this._actionHandler) {
          checkForUnknownOptions();
          this._processArguments();
          let promiseChain;
          promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
          promiseChain = this._chainOrCall(
            promiseChain,
            () => this._actionHandler(this.processedArgs)
          );
          if (this.parent) {
            promiseChain = this._chainOrCall(promiseChain, () => {
              this.parent.emit(commandEvent, operands, unknown2);
            });
          }
          promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
          return promiseChain;
        }
        if (this.parent?.listenerCount(commandEvent)) {
          checkForUnknownOptions();
          this._processArguments();
          this.parent.emit(commandEvent, operands, unknown2);
        } else if (operands.length) {
          if (this._findCommand("*")) {
            return this._dispatchSubcommand("*", operands, unknown2);
          }
          if (this.listenerCount("command:*")) {
            this.emit("command:*", operands, unknown2);
          } else if (this.commands.length) {
            this.unknownCommand();
          } else {
            checkForUnknownOptions();
            this._processArguments();
          }
        } else if (this.commands.length) {
          checkForUnknownOptions();
          this.help({ error: true });
        } else {
          checkForUnknownOptions();
          this._processArguments();
        }
      }
      /**
       * Find matching command.
       *
       * @private
       * @return {Command | undefined}
       */
      _findCommand(name) {
        if (!name) return void 0;
        return this.commands.find(
          (cmd) => cmd._name === name || cmd._aliases.includes(name)
        );
      }
      /**
       * Return an option matching `arg` if any.
       *
       * @param {string} arg
       * @return {Option}
       * @package
       */
      _findOption(arg) {
        return this.options.find((option) => option.is(arg));
      }
      /**
       * Display an error message if a mandatory option does not have a value.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForMissingMandatoryOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd.options.forEach((anOption) => {
            if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) {
              cmd.missingMandatoryOptionValue(anOption);
            }
          });
        });
      }
      /**
       * Display an error message if conflicting options are used together in this.
       *
       * @private
       */
      _checkForConflictingLocalOptions() {
        const definedNonDefaultOptions = this.options.filter((option) => {
          const optionKey = option.attributeName();
          if (this.getOptionValue(optionKey) === void 0) {
            return false;
          }
          return this.getOptionValueSource(optionKey) !== "default";
        });
        const optionsWithConflicting = definedNonDefaultOptions.filter(
          (option) => option.conflictsWith.length > 0
        );
        optionsWithConflicting.forEach((option) => {
          const conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option.conflictsWith.includes(defined.attributeName())
          );
          if (conflictingAndDefined) {
            this._conflictingOption(option, conflictingAndDefined);
          }
        });
      }
      /**
       * Display an error message if conflicting options are used together.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForConflictingOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd._checkForConflictingLocalOptions();
        });
      }
      /**
       * Parse options from `argv` removing known options,
       * and return argv split into operands and unknown arguments.
       *
       * Side effects: modifies command by storing options. Does not reset state if called again.
       *
       * Examples:
       *
       *     argv => operands, unknown
       *     --known kkk op => [op], []
       *     op --known kkk => [op], []
       *     sub --unknown uuu op => [sub], [--unknown uuu op]
       *     sub -- --unknown uuu op => [sub --unknown uuu op], []
       *
       * @param {string[]} args
       * @return {{operands: string[], unknown: string[]}}
       */
      parseOptions(args) {
        const operands = [];
        const unknown2 = [];
        let dest = operands;
        function maybeOption(arg) {
          return arg.length > 1 && arg[0] === "-";
        }
        const negativeNumberArg = (arg) => {
          if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
          return !this._getCommandAndAncestors().some(
            (cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short))
          );
        };
        let activeVariadicOption = null;
        let activeGroup = null;
        let i = 0;
        while (i < args.length || activeGroup) {
          const arg = activeGroup ?? args[i++];
          activeGroup = null;
          if (arg === "--") {
            if (dest === unknown2) dest.push(arg);
            dest.push(...args.slice(i));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          activeVariadicOption = null;
          if (maybeOption(arg)) {
            const option = this._findOption(arg);
            if (option) {
              if (option.required) {
                const value = args[i++];
                if (value === void 0) this.optionMissingArgument(option);
                this.emit(`option:${option.name()}`, value);
              } else if (option.optional) {
                let value = null;
                if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) {
                  value = args[i++];
                }
                this.emit(`option:${option.name()}`, value);
              } else {
                this.emit(`option:${option.name()}`);
              }
              activeVariadicOption = option.variadic ? option : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            const option = this._findOption(`-${arg[1]}`);
            if (option) {
              if (option.required || option.optional && this._combineFlagAndOptionalValue) {
                this.emit(`option:${option.name()}`, arg.slice(2));
              } else {
                this.emit(`option:${option.name()}`);
                activeGroup = `-${arg.slice(2)}`;
              }
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            const index = arg.indexOf("=");
            const option = this._findOption(arg.slice(0, index));
            if (option && (option.required || option.optional)) {
              this.emit(`option:${option.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) {
            dest = unknown2;
          }
          if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown2.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg);
              unknown2.push(...args.slice(i));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args.slice(i));
              break;
            } else if (this._defaultCommandName) {
              unknown2.push(arg, ...args.slice(i));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args.slice(i));
            break;
          }
          dest.push(arg);
        }
        return { operands, unknown: unknown2 };
      }
      /**
       * Return an object containing local option values as key-value pairs.
       *
       * @return {object}
       */
      opts() {
        if (this._storeOptionsAsProperties) {
          const result = {};
          const len = this.options.length;
          for (let i = 0; i < len; i++) {
            const key = this.options[i].attributeName();
            result[key] = key === this._versionOptionName ? this._version : this[key];
          }
          return result;
        }
        return this._optionValues;
      }
      /**
       * Return an object containing merged local and global option values as key-value pairs.
       *
       * @return {object}
       */
      optsWithGlobals() {
        return this._getCommandAndAncestors().reduce(
          (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
          {}
        );
      }
      /**
       * Display error message and exit (or call exitOverride).
       *
       * @param {string} message
       * @param {object} [errorOptions]
       * @param {string} [errorOptions.code] - an id string representing the error
       * @param {number} [errorOptions.exitCode] - used with process.exit
       */
      error(message, errorOptions) {
        this._outputConfiguration.outputError(
          `${message}
`,
          this._outputConfiguration.writeErr
        );
        if (typeof this._showHelpAfterError === "string") {
          this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`);
        } else if (this._showHelpAfterError) {
          this._outputConfiguration.writeErr("\n");
          this.outputHelp({ error: true });
        }
        const config = errorOptions || {};
        const exitCode = config.exitCode || 1;
        const code = config.code || "commander.error";
        this._exit(exitCode, code, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option) => {
          if (option.envVar && option.envVar in process2.env) {
            const optionKey = option.attributeName();
            if (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) {
              if (option.required || option.optional) {
                this.emit(`optionEnv:${option.name()}`, process2.env[option.envVar]);
              } else {
                this.emit(`optionEnv:${option.name()}`);
              }
            }
          }
        });
      }
      /**
       * Apply any implied option values, if option is undefined or default value.
       *
       * @private
       */
      _parseOptionsImplied() {
        const dualHelper = new DualOptions(this.options);
        const hasCustomOptionValue = (optionKey) => {
          return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
        };
        this.options.filter(
          (option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option
          )
        ).forEach((option) => {
          Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              "implied"
            );
          });
        });
      }
      /**
       * Argument `name` is missing.
       *
       * @param {string} name
       * @private
       */
      missingArgument(name) {
        const message = `error: missing required argument '${name}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option) {
        const message = `error: option '${option.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option) {
        const message = `error: required option '${option.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option, conflictingOption) {
        const findBestOptionFromValue = (option2) => {
          const optionKey = option2.attributeName();
          const optionValue = this.getOptionValue(optionKey);
          const negativeOption = this.options.find(
            (target) => target.negate && optionKey === target.attributeName()
          );
          const positiveOption = this.options.find(
            (target) => !target.negate && optionKey === target.attributeName()
          );
          if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) {
            return negativeOption;
          }
          return positiveOption || option2;
        };
        const getErrorMessage = (option2) => {
          const bestOption = findBestOptionFromValue(option2);
          const optionKey = bestOption.attributeName();
          const source = this.getOptionValueSource(optionKey);
          if (source === "env") {
            return `environment variable '${bestOption.envVar}'`;
          }
          return `option '${bestOption.flags}'`;
        };
        const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
        this.error(message, { code: "commander.conflictingOption" });
      }
      /**
       * Unknown option `flag`.
       *
       * @param {string} flag
       * @private
       */
      unknownOption(flag) {
        if (this._allowUnknownOption) return;
        let suggestion = "";
        if (flag.startsWith("--") && this._showSuggestionAfterError) {
          let candidateFlags = [];
          let command = this;
          do {
            const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
            candidateFlags = candidateFlags.concat(moreFlags);
            command = command.parent;
          } while (command && !command._enablePositionalOptions);
          suggestion = suggestSimilar(flag, candidateFlags);
        }
        const message = `error: unknown option '${flag}'${suggestion}`;
        this.error(message, { code: "commander.unknownOption" });
      }
      /**
       * Excess arguments, more than expected.
       *
       * @param {string[]} receivedArgs
       * @private
       */
      _excessArguments(receivedArgs) {
        if (this._allowExcessArguments) return;
        const expected = this.registeredArguments.length;
        const s = expected === 1 ? "" : "s";
        const forSubcommand = this.parent ? ` for '${this.name()}'` : "";
        const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
        this.error(message, { code: "commander.excessArguments" });
      }
      /**
       * Unknown command.
       *
       * @private
       */
      unknownCommand() {
        const unknownName = this.args[0];
        let suggestion = "";
        if (this._showSuggestionAfterError) {
          const candidateNames = [];
          this.createHelp().visibleCommands(this).forEach((command) => {
            candidateNames.push(command.name());
            if (command.alias()) candidateNames.push(command.alias());
          });
          suggestion = suggestSimilar(unknownName, candidateNames);
        }
        const message = `error: unknown command '${unknownName}'${suggestion}`;
        this.error(message, { code: "commander.unknownCommand" });
      }
      /**
       * Get or set the program version.
       *
       * This method auto-registers the "-V, --version" option which will print the version number.
       *
       * You can optionally supply the flags and description to override the defaults.
       *
       * @param {string} [str]
       * @param {string} [flags]
       * @param {string} [description]
       * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
       */
      version(str, flags, description) {
        if (str === void 0) return this._version;
        this._version = str;
        flags = flags || "-V, --version";
        description = description || "output the version number";
        const versionOption = this.createOption(flags, description);
        this._versionOptionName = versionOption.attributeName();
        this._registerOption(versionOption);
        this.on("option:" + versionOption.name(), () => {
          this._outputConfiguration.writeOut(`${str}
`);
          this._exit(0, "commander.version", str);
        });
        return this;
      }
      /**
       * Set the description.
       *
       * @param {string} [str]
       * @param {object} [argsDescription]
       * @return {(string|Command)}
       */
      description(str, argsDescription) {
        if (str === void 0 && argsDescription === void 0)
          return this._description;
        this._description = str;
        if (argsDescription) {
          this._argsDescription = argsDescription;
        }
        return this;
      }
      /**
       * Set the summary. Used when listed as subcommand of parent.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      summary(str) {
        if (str === void 0) return this._summary;
        this._summary = str;
        return this;
      }
      /**
       * Set an alias for the command.
       *
       * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
       *
       * @param {string} [alias]
       * @return {(string|Command)}
       */
      alias(alias) {
        if (alias === void 0) return this._aliases[0];
        let command = this;
        if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) {
          command = this.commands[this.commands.length - 1];
        }
        if (alias === command._name)
          throw new Error("Command alias can't be the same as its name");
        const matchingCommand = this.parent?._findCommand(alias);
        if (matchingCommand) {
          const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
          throw new Error(
            `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`
          );
        }
        command._aliases.push(alias);
        return this;
      }
      /**
       * Set aliases for the command.
       *
       * Only the first alias is shown in the auto-generated help.
       *
       * @param {string[]} [aliases]
       * @return {(string[]|Command)}
       */
      aliases(aliases) {
        if (aliases === void 0) return this._aliases;
        aliases.forEach((alias) => this.alias(alias));
        return this;
      }
      /**
       * Set / get the command usage `str`.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      usage(str) {
        if (str === void 0) {
          if (this._usage) return this._usage;
          const args = this.registeredArguments.map((arg) => {
            return humanReadableArgName(arg);
          });
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args : []
          ).join(" ");
        }
        this._usage = str;
        return this;
      }
      /**
       * Get or set the name of the command.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      name(str) {
        if (str === void 0) return this._name;
        this._name = str;
        return this;
      }
      /**
       * Set/get the help group heading for this subcommand in parent command's help.
       *
       * @param {string} [heading]
       * @return {Command | string}
       */
      helpGroup(heading) {
        if (heading === void 0) return this._helpGroupHeading ?? "";
        this._helpGroupHeading = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for subcommands added to this command.
       * (This does not override a group set directly on the subcommand using .helpGroup().)
       *
       * @example
       * program.commandsGroup('Development Commands:);
       * program.command('watch')...
       * program.command('lint')...
       * ...
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      commandsGroup(heading) {
        if (heading === void 0) return this._defaultCommandGroup ?? "";
        this._defaultCommandGroup = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for options added to this command.
       * (This does not override a group set directly on the option using .helpGroup().)
       *
       * @example
       * program
       *   .optionsGroup('Development Options:')
       *   .option('-d, --debug', 'output extra debugging')
       *   .option('-p, --profile', 'output profiling information')
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      optionsGroup(heading) {
        if (heading === void 0) return this._defaultOptionGroup ?? "";
        this._defaultOptionGroup = heading;
        return this;
      }
      /**
       * @param {Option} option
       * @private
       */
      _initOptionGroup(option) {
        if (this._defaultOptionGroup && !option.helpGroupHeading)
          option.helpGroup(this._defaultOptionGroup);
      }
      /**
       * @param {Command} cmd
       * @private
       */
      _initCommandGroup(cmd) {
        if (this._defaultCommandGroup && !cmd.helpGroup())
          cmd.helpGroup(this._defaultCommandGroup);
      }
      /**
       * Set the name of the command from script filename, such as process.argv[1],
       * or require.main.filename, or __filename.
       *
       * (Used internally and public although not documented in README.)
       *
       * @example
       * program.nameFromFilename(require.main.filename);
       *
       * @param {string} filename
       * @return {Command}
       */
      nameFromFilename(filename) {
        this._name = path.basename(filename, path.extname(filename));
        return this;
      }
      /**
       * Get or set the directory for searching for executable subcommands of this command.
       *
       * @example
       * program.executableDir(__dirname);
       * // or
       * program.executableDir('subcommands');
       *
       * @param {string} [path]
       * @return {(string|null|Command)}
       */
      executableDir(path2) {
        if (path2 === void 0) return this._executableDir;
        this._executableDir = path2;
        return this;
      }
      /**
       * Return program help documentation.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
       * @return {string}
       */
      helpInformation(contextOptions) {
        const helper = this.createHelp();
        const context = this._getOutputContext(contextOptions);
        helper.prepareContext({
          error: context.error,
          helpWidth: context.helpWidth,
          outputHasColors: context.hasColors
        });
        const text = helper.formatHelp(this, helper);
        if (context.hasColors) return text;
        return this._outputConfiguration.stripColor(text);
      }
      /**
       * @typedef HelpContext
       * @type {object}
       * @property {boolean} error
       * @property {number} helpWidth
       * @property {boolean} hasColors
       * @property {function} write - includes stripColor if needed
       *
       * @returns {HelpContext}
       * @private
       */
      _getOutputContext(contextOptions) {
        contextOptions = contextOptions || {};
        const error = !!contextOptions.error;
        let baseWrite;
        let hasColors;
        let helpWidth;
        if (error) {
          baseWrite = (str) => this._outputConfiguration.writeErr(str);
          hasColors = this._outputConfiguration.getErrHasColors();
          helpWidth = this._outputConfiguration.getErrHelpWidth();
        } else {
          baseWrite = (str) => this._outputConfiguration.writeOut(str);
          hasColors = this._outputConfiguration.getOutHasColors();
          helpWidth = this._outputConfiguration.getOutHelpWidth();
        }
        const write = (str) => {
          if (!hasColors) str = this._outputConfiguration.stripColor(str);
          return baseWrite(str);
        };
        return { error, write, hasColors, helpWidth };
      }
      /**
       * Output help information for this command.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      outputHelp(contextOptions) {
        let deprecatedCallback;
        if (typeof contextOptions === "function") {
          deprecatedCallback = contextOptions;
          contextOptions = void 0;
        }
        const outputContext = this._getOutputContext(contextOptions);
        const eventContext = {
          error: outputContext.error,
          write: outputContext.write,
          command: this
        };
        this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
        this.emit("beforeHelp", eventContext);
        let helpInformation = this.helpInformation({ error: outputContext.error });
        if (deprecatedCallback) {
          helpInformation = deprecatedCallback(helpInformation);
          if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) {
            throw new Error("outputHelp callback must return a string or a Buffer");
          }
        }
        outputContext.write(helpInformation);
        if (this._getHelpOption()?.long) {
          this.emit(this._getHelpOption().long);
        }
        this.emit("afterHelp", eventContext);
        this._getCommandAndAncestors().forEach(
          (command) => command.emit("afterAllHelp", eventContext)
        );
      }
      /**
       * You can pass in flags and a description to customise the built-in help option.
       * Pass in false to disable the built-in help option.
       *
       * @example
       * program.helpOption('-?, --help' 'show help'); // customise
       * program.helpOption(false); // disable
       *
       * @param {(string | boolean)} flags
       * @param {string} [description]
       * @return {Command} `this` command for chaining
       */
      helpOption(flags, description) {
        if (typeof flags === "boolean") {
          if (flags) {
            if (this._helpOption === null) this._helpOption = void 0;
            if (this._defaultOptionGroup) {
              this._initOptionGroup(this._getHelpOption());
            }
          } else {
            this._helpOption = null;
          }
          return this;
        }
        this._helpOption = this.createOption(
          flags ?? "-h, --help",
          description ?? "display help for command"
        );
        if (flags || description) this._initOptionGroup(this._helpOption);
        return this;
      }
      /**
       * Lazy create help option.
       * Returns null if has been disabled with .helpOption(false).
       *
       * @returns {(Option | null)} the help option
       * @package
       */
      _getHelpOption() {
        if (this._helpOption === void 0) {
          this.helpOption(void 0, void 0);
        }
        return this._helpOption;
      }
      /**
       * Supply your own option to use for the built-in help option.
       * This is an alternative to using helpOption() to customise the flags and description etc.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addHelpOption(option) {
        this._helpOption = option;
        this._initOptionGroup(option);
        return this;
      }
      /**
       * Output help information and exit.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      help(contextOptions) {
        this.outputHelp(contextOptions);
        let exitCode = Number(process2.exitCode ?? 0);
        if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) {
          exitCode = 1;
        }
        this._exit(exitCode, "commander.help", "(outputHelp)");
      }
      /**
       * // Do a little typing to coordinate emit and listener for the help text events.
       * @typedef HelpTextEventContext
       * @type {object}
       * @property {boolean} error
       * @property {Command} command
       * @property {function} write
       */
      /**
       * Add additional text to be displayed with the built-in help.
       *
       * Position is 'before' or 'after' to affect just this command,
       * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
       *
       * @param {string} position - before or after built-in help
       * @param {(string | Function)} text - string to add, or a function returning a string
       * @return {Command} `this` command for chaining
       */
      addHelpText(position, text) {
        const allowedValues = ["beforeAll", "before", "after", "afterAll"];
        if (!allowedValues.includes(position)) {
          throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        const helpEvent = `${position}Help`;
        this.on(helpEvent, (context) => {
          let helpStr;
          if (typeof text === "function") {
            helpStr = text({ error: context.error, command: context.command });
          } else {
            helpStr = text;
          }
          if (helpStr) {
            context.write(`${helpStr}
`);
          }
        });
        return this;
      }
      /**
       * Output help information if help flags specified
       *
       * @param {Array} args - array of options to search for help flags
       * @private
       */
      _outputHelpIfRequested(args) {
        const helpOption = this._getHelpOption();
        const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
        if (helpRequested) {
          this.outputHelp();
          this._exit(0, "commander.helpDisplayed", "(outputHelp)");
        }
      }
    };
    function incrementNodeInspectorPort(args) {
      return args.map((arg) => {
        if (!arg.startsWith("--inspect")) {
          return arg;
        }
        let debugOption;
        let debugHost = "127.0.0.1";
        let debugPort = "9229";
        let match2;
        if ((match2 = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
          debugOption = match2[1];
        } else if ((match2 = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
          debugOption = match2[1];
          if (/^\d+$/.test(match2[3])) {
            debugPort = match2[3];
          } else {
            debugHost = match2[3];
          }
        } else if ((match2 = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
          debugOption = match2[1];
          debugHost = match2[3];
          debugPort = match2[4];
        }
        if (debugOption && debugPort !== "0") {
          return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
        }
        return arg;
      });
    }
    function useColor() {
      if (process2.env.NO_COLOR || process2.env.FORCE_COLOR === "0" || process2.env.FORCE_COLOR === "false")
        return false;
      if (process2.env.FORCE_COLOR || process2.env.CLICOLOR_FORCE !== void 0)
        return true;
      return void 0;
    }
    exports.Command = Command2;
    exports.useColor = useColor;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports) {
    var { Argument: Argument2 } = require_argument();
    var { Command: Command2 } = require_command();
    var { CommanderError: CommanderError2, InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var { Help: Help2 } = require_help();
    var { Option: Option2 } = require_option();
    exports.program = new Command2();
    exports.createCommand = (name) => new Command2(name);
    exports.createOption = (flags, description) => new Option2(flags, description);
    exports.createArgument = (name, description) => new Argument2(name, description);
    exports.Command = Command2;
    exports.Option = Option2;
    exports.Argument = Argument2;
    exports.Help = Help2;
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
    exports.InvalidOptionArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/esm.mjs
var import_index = __toESM(require_commander(), 1);
var {
  program,
  createCommand,
  createArgument,
  createOption,
  CommanderError,
  InvalidArgumentError,
  InvalidOptionArgumentError,
  // deprecated old name
  Command,
  Argument,
  Option,
  Help
} = import_index.default;

// src/commands/channels.ts
import { existsSync as existsSync2 } from "node:fs";
import { resolve } from "node:path";

// src/base/json.ts
function jsonLine(value) {
  return JSON.stringify(value).replace(
    /#(?=#\[)|[\u007f-\u009f\u2028\u2029]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}

// src/sources/youtube/channels/edit.ts
var import_iconv_lite = __toESM(require_lib(), 1);
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
function parseTree(source) {
  const positionOf = (offset) => ({
    line: source.slice(0, offset).split("\n").length - 1,
    fromEnd: `${source}
`.indexOf("\n", offset) - offset
  });
  const top = { start: positionOf(0), children: [] };
  const open = [top];
  for (const event of parseEvents(source, {})) {
    const siblings = open.at(-1)?.children;
    if (event.type === EVENT_ID.DOCUMENT) open.push(top);
    else if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type === EVENT_ID.ALIAS)
      siblings?.push({ start: positionOf(event.anchorStart), children: [] });
    else if (event.type === EVENT_ID.SCALAR) {
      const [start, end] = [positionOf(event.valueStart), positionOf(event.valueEnd)];
      siblings?.push({ start, end, value: getScalarValue(source, event), children: [] });
    } else {
      const node = {
        start: positionOf(event.start),
        isFlow: event.style === COLLECTION_STYLE.FLOW,
        children: []
      };
      siblings?.push(node);
      open.push(node);
    }
  }
  return top.children[0];
}
function pairIn(mapping, name) {
  const at = mapping?.children.findIndex((child, position) => position % 2 === 0 && child.value === name) ?? -1;
  return at < 0 ? {} : { key: mapping?.children[at], value: mapping?.children[at + 1] };
}
var ChannelsEditor = class {
  constructor(path) {
    this.path = path;
    let source = "";
    if (existsSync(path)) {
      const bytes = readFileSync(path);
      this.encoding = detectEncoding(bytes);
      source = import_iconv_lite.default.decode(bytes, this.encoding, { stripBOM: false });
      this.hasMark = source.startsWith("\uFEFF");
    }
    const parts = source.slice(this.hasMark ? 1 : 0).split(/(\r\n?|\n)/);
    this.lines = parts.filter((_, position) => position % 2 === 0);
    this.endings = parts.filter((_, position) => position % 2 === 1);
  }
  path;
  encoding = "utf-8";
  hasMark = false;
  lines;
  endings;
  add(channel) {
    const expected = [...this.channels(), channel];
    const fields = (isFlow) => Object.entries(channel).map(([key2, value]) => `${key2}: ${this.scalar(value, isFlow)}`);
    const { key, value: list2 } = pairIn(this.tree(), "channels");
    if (list2?.isFlow && (list2.children.length > 0 || this.tree()?.isFlow)) {
      const inside = { ...list2.start, fromEnd: list2.start.fromEnd - 1 };
      this.replace(inside, inside, `{ ${fields(true).join(", ")} }${list2.children.length > 0 ? ", " : ""}`);
      this.save([channel, ...expected.slice(0, -1)]);
      return;
    }
    const first = list2?.children[0];
    if (key && !first) {
      this.lines[key.start.line] = this.line(key.start).replace(/:\s*(?:\[\s*\]|null|~)/, ":");
    }
    const indent = first ? /^\s*/.exec(this.line(list2.start))?.[0] ?? "" : "  ";
    const entry = fields(false).map((field, position) => `${indent}${position === 0 ? "-" : " "} ${field}`);
    const last = this.lines.findLastIndex((line) => !/^(?:\s*|\.\.\.\s*)$/.test(line));
    this.insertAfter(last, key ? entry : ["channels:", ...entry]);
    this.save(expected);
  }
  setActive(id, active) {
    const before = this.channels();
    before.forEach((channel, position) => {
      if (channel.id !== id || channel.active === active) return;
      const entry = pairIn(this.tree(), "channels").value?.children[position];
      const [flag, idPair] = [pairIn(entry, "active"), pairIn(entry, "id")];
      if (flag.value?.value && flag.value.end) this.replace(flag.value.start, flag.value.end, String(active));
      else if (flag.key) {
        this.lines[flag.key.start.line] = this.line(flag.key.start).replace(
          "active:",
          `active: ${String(active)}`
        );
      } else if (entry?.end) {
        const quotes = /["']/.test(this.line(entry.start).at(-entry.start.fromEnd - 1) ?? "") ? 1 : 0;
        const start = { ...entry.start, fromEnd: entry.start.fromEnd + quotes };
        const end = { ...entry.end, fromEnd: entry.end.fromEnd - quotes };
        this.replace(start, end, `{ id: ${this.scalar(entry.value, true)}, active: ${String(active)} }`);
      } else if (entry?.isFlow) {
        const inside = { ...entry.start, fromEnd: entry.start.fromEnd - 1 };
        this.replace(inside, inside, ` active: ${String(active)},`);
      } else if (idPair.key && idPair.value?.end) {
        const lead = this.line(idPair.key.start).slice(0, -idPair.key.start.fromEnd);
        this.insertAfter(idPair.value.end.line, [`${lead.replace("-", " ")}active: ${String(active)}`]);
      }
    });
    this.save(before.map((channel) => channel.id === id ? { ...channel, active } : channel));
  }
  channels() {
    return parseYaml(this.path, this.lines.join("\n"), channelsFile);
  }
  tree() {
    return parseTree(withPlainIndentation(this.lines.join("\n")));
  }
  line(at) {
    return this.lines[at.line] ?? "";
  }
  replace(start, end, text) {
    const line = this.line(start);
    this.lines[start.line] = line.slice(0, line.length - start.fromEnd) + text + line.slice(line.length - end.fromEnd);
  }
  insertAfter(line, added) {
    this.lines.splice(line + 1, 0, ...added);
    this.endings.splice(line + 1, 0, ...added.map(() => this.endings[0] ?? "\n"));
  }
  scalar(value, isFlow) {
    const text = String(value);
    const isPlain = /^\w(?:[\w ./@'-]|:\/\/|:\d)*$/.test(text) && !/^null$| $/i.test(text);
    if (typeof value === "boolean" || isPlain && !isFlow) return text;
    const escape2 = (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return JSON.stringify(text).replace(this.encoding.startsWith("utf") ? /[\x7f-\x9f]/g : /[^ -~]/g, escape2);
  }
  /** Writes the file only if it reads back as meant. */
  save(expected) {
    const source = this.lines.map((line, position) => line + (this.endings[position] ?? "")).join("");
    const bytes = import_iconv_lite.default.encode(source, this.encoding, { addBOM: this.hasMark });
    let written;
    try {
      written = parseYaml(this.path, decodeText(bytes), channelsFile);
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
    }
    if (!isDeepStrictEqual(written, expected)) {
      throw new SetupError(
        `${this.path} is laid out in a way that this command cannot edit. Edit it by hand.`
      );
    }
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.path, bytes);
  }
};

// src/commands/channels.ts
function openList(world, options) {
  const config = loadOptionalConfig(world.cwd, options.config);
  const sources = Object.entries(config.sources).filter(
    ([name, { type }]) => type === "youtube" && name === (options.source ?? name)
  );
  if (options.source !== void 0 && sources.length === 0) {
    throw new SetupError(
      `The configuration has no youtube source named "${options.source}". Check --source.`
    );
  }
  if (sources.length > 1) {
    throw new SetupError(`Choose a source with --source: ${sources.map(([name]) => name).join(", ")}.`);
  }
  const settings = youtubeSettings.parse(sources[0]?.[1] ?? { type: "youtube" });
  const path = resolve(world.cwd, settings.channels);
  const api = DataApi.ifKeyIsSet(settings, world, createFetcher(world, config.http));
  return { settings, path, channels: existsSync2(path) ? readChannels(path) : [], api };
}
async function identify(typed, { settings, channels, api }) {
  const target = targetOf(typed, settings.url);
  const wanted = (target?.id ?? typed).trim();
  const isSame = (other) => other?.toLowerCase() === wanted.toLowerCase();
  const listed = channels.find(({ id }) => id === wanted) ?? channels.find(
    ({ name, url }) => target?.kind !== "channel" && [name, targetOf(url ?? "")?.id].some(isSame)
  );
  if (listed) return { id: listed.id, name: listed.name };
  if (target?.kind === "channel") return { id: target.id, name: void 0 };
  if (!target) {
    throw new SetupError(
      `"${typed}" names no channel. Give its id ("UC" and 22 more characters), an address with /channel/ in it, or its @handle.`
    );
  }
  if (!api) {
    throw new SetupError(
      `Finding the channel of a ${target.kind} needs ${API_KEY}. Set it, or give the id that "Share channel" on the channel's page copies.`
    );
  }
  const found = await api.channelOf(target);
  if (!found) throw new SetupError(`YouTube knows no ${target.kind} "${target.id}". Check its spelling.`);
  return found;
}
function list(world, options) {
  const { channels, settings } = openList(world, options);
  if (channels.length === 0) world.log.info(`${settings.channels} lists no channel. Use "channels add".`);
  for (const channel of channels) {
    const { id, active, added = "", category = "" } = channel;
    const columns2 = [id, (active ? "active" : "inactive").padEnd(8), added.padEnd(10), nameOf(channel)];
    world.print(options.json ? jsonLine(channel) : columns2.join("  ") + (category && ` (${category})`));
  }
}
async function add(world, typed, options) {
  const channelList = openList(world, options);
  const { settings, path, channels } = channelList;
  const { id, name } = await identify(typed, channelList);
  const listed = channels.find((channel) => channel.id === id);
  if (listed?.active) {
    world.print(`${nameOf(listed)} is already in ${settings.channels}.`);
  } else if (listed) {
    new ChannelsEditor(path).setActive(id, true);
    world.print(`${nameOf(listed)} is active again in ${settings.channels}.`);
  } else {
    const channel = {
      id,
      name: options.name?.trim() || name?.trim() || id,
      url: channelUrl(settings.url, id),
      added: dayOf(world.now),
      category: options.category?.trim() || "tutorial",
      active: true
    };
    new ChannelsEditor(path).add(channel);
    world.print(`Added ${channel.name} to ${settings.channels}. A backfill reads its earlier videos.`);
  }
}
async function remove(world, typed, options) {
  const channelList = openList(world, options);
  const { settings, path, channels } = channelList;
  const { id } = await identify(typed, channelList);
  const listed = channels.find((channel) => channel.id === id);
  if (!listed) throw new SetupError(`${id} is not in ${settings.channels}. "channels list" shows what is.`);
  if (listed.active) new ChannelsEditor(path).setActive(id, false);
  world.print(`${nameOf(listed)} is no longer read. It stays in ${settings.channels} with "active: false".`);
}
var channelsCommand = (program2, { world }) => {
  const channels = program2.command("channels").description("Show or change the YouTube channels to watch.");
  const subcommand = (name, description) => channels.command(name).description(description).option("--config <file>", "the configuration file").option("--source <name>", "the youtube source, where there are several");
  const channelHelp = `an id, an address, or (with ${API_KEY}) a @handle`;
  subcommand("list", "List the channels.").option("--json", "print a line of JSON for each channel").action((options) => list(world, options));
  subcommand("add", "Add a channel, or make it active again.").argument("<channel>", channelHelp).option("--name <name>", "the name to credit (default: the channel's own)").option("--category <category>", "what it mostly shows (default: tutorial)").action((typed, options) => add(world, typed, options));
  subcommand("remove", 'Stop reading a channel. It stays in the file with "active: false".').argument("<channel>", `its name, ${channelHelp}`).action((typed, options) => remove(world, typed, options));
};

// src/commands/workspace.ts
import { existsSync as existsSync4 } from "node:fs";
import { posix, resolve as resolve3 } from "node:path";

// src/state/local-files.ts
import { existsSync as existsSync3 } from "node:fs";
import { resolve as resolve2 } from "node:path";
var LIMIT_MB = 100;
function readOnlyFiles(read) {
  const commit = () => Promise.reject(new Error("the state was opened for reading only"));
  return { snapshot: () => Promise.resolve({ read, commit }) };
}
function localFiles(root) {
  return readOnlyFiles(
    (path) => Promise.resolve(resolve2(root, path)).then(
      (file) => existsSync3(file) ? readTextFile(file, "Restore it from git history.", LIMIT_MB) : void 0
    )
  );
}

// src/commands/workspace.ts
function issuesNamedIn({ claims }) {
  const numbers = new Set(claims.flatMap(({ issues }) => issues));
  return [...numbers].sort((one, other) => one - other).map((number2) => ({ number: number2, title: "", body: "" }));
}
async function committedFiles(world, config, repository) {
  const { path, branch } = config.state;
  const isInCheckout = existsSync4(resolve3(world.cwd, path));
  if (!repository) {
    const advice = branch && !isInCheckout ? ` The state is on the branch "${branch}": set both to read it.` : "";
    world.log.info(
      `GITHUB_TOKEN and GITHUB_REPOSITORY are not both set, so only this checkout's files are read.${advice}`
    );
    return void 0;
  }
  const snapshot = await repository.files.snapshot();
  const statePath = posix.normalize(path);
  const state = await snapshot.read(statePath);
  if (state === void 0 && isInCheckout) {
    world.log.info(`GitHub has no ${path}, so this checkout's is read.`);
    return void 0;
  }
  return readOnlyFiles(async (file) => file === statePath ? state : snapshot.read(file));
}
async function openWorkspace(world, options = {}) {
  const config = loadOptionalConfig(world.cwd, options.config);
  const manualFolder = resolve3(world.cwd, options.manual ?? config.manual.path);
  const manual = once(() => loadManual(manualFolder, config.manual));
  const repository = hasGitHubAccess(world.env) ? withoutWrites(await openRepository(world, config), []) : void 0;
  const committed = await committedFiles(world, config, repository);
  const store = await Store.open(
    committed ?? localFiles(world.cwd),
    config.state.path,
    world.now,
    renamesIn(config)
  );
  return {
    config,
    manualFolder,
    manual,
    ledger: once(async () => buildLedger(manual(), await store.records())),
    store,
    stateFrom: committed ? "github" : "checkout",
    repository,
    openIssues: once(
      async () => repository ? repository.issues.listOpen(config.issues.label) : issuesNamedIn(manual())
    )
  };
}

// src/commands/lookup.ts
import { resolve as resolve4 } from "node:path";
var needsToken = () => Promise.reject(new Error("It reads issues, which takes a token. Set GITHUB_TOKEN and GITHUB_REPOSITORY."));
var NO_ISSUES = {
  listOpen: needsToken,
  get: needsToken,
  comments: needsToken,
  obstacle: needsToken,
  commentsAfter: needsToken,
  commentOnce: needsToken,
  editComment: needsToken,
  openOnce: needsToken,
  close: needsToken,
  canWrite: needsToken
};
function bareId(typed) {
  return typed.replaceAll("`", "").trim();
}
function whereToLook({ stateFrom }) {
  const pull = stateFrom === "checkout" ? ' If it is newer than this checkout, run "git pull", or set GITHUB_TOKEN and GITHUB_REPOSITORY.' : "";
  return `Copy it from a comment, or from the first column of a digest.${pull}`;
}
function cachedItems(world, { config }, source) {
  return new TextCache(
    resolve4(world.cwd, config.cache.path),
    source,
    config.sources[source]?.formerly
  ).items();
}
async function readAgain(world, workspace, finding) {
  const { config, repository, store } = workspace;
  const cause = `The text of ${finding.id} is not stored, so it must be read again from "${finding.source}"`;
  const [configured] = Object.hasOwn(config.sources, finding.source) ? selectSources(config, finding.source, world) : [];
  if (!configured) throw new SetupError(`${cause}. Put that source back into the configuration.`);
  if (configured.off !== void 0) throw new SetupError(`${cause}, which is off. ${configured.off}`);
  const open = sourceOpener(
    world,
    config,
    workspace.manual(),
    repository?.issues ?? NO_ISSUES,
    () => store.sections
  );
  const item = (await open(configured).reread?.([finding.item]))?.find(({ id }) => id === finding.item);
  if (!item) throw new SetupError(`${cause}, where it has been deleted. Look for another source.`);
  return item;
}
async function withText(world, workspace, finding) {
  if (isReadable(finding)) return finding;
  const excerpt = restoredExcerpt(finding, await readAgain(world, workspace, finding));
  if (!excerpt) {
    throw new SetupError(
      `The words of ${finding.id} have since been edited away at "${finding.source}". Look for another source.`
    );
  }
  return { ...finding, excerpt };
}

// src/commands/cite/named.ts
function findingBehind(row, ledger, issue) {
  const routed = [...ledger.findings.values()].filter(({ routedFrom }) => routedFrom === row.id);
  const issues = [row, ...routed].flatMap(({ match: match2 }) => match2?.issue ? `#${match2.issue}` : []).join(", ");
  if (issue !== void 0) {
    const chosen = [row, ...routed].find(({ match: match2 }) => match2?.issue === issue);
    if (chosen) return chosen;
    throw new SetupError(
      `The finding ${row.id} does not bear on #${issue}${issues && `, only on ${issues}`}. Reply "/monitor route ${row.id} #${issue}" on its digest first.`
    );
  }
  if (isMatched(row) && !isRejected(ledger, row.id)) return row;
  const kept = routed.filter(({ id }) => !isRejected(ledger, id));
  if (kept.length > 1)
    throw new SetupError(`The finding ${row.id} bears on several issues (${issues}). Choose with --issue.`);
  return kept[0] ?? routed[0] ?? row;
}
function rowNamed(typed, ledger, workspace) {
  const id = bareId(typed).toLowerCase();
  const row = ledger.findings.get(id);
  if (row) return row;
  if (!ledger.claims.some((claim) => claim.id === id))
    throw new SetupError(`Unknown id "${shorten(typed, 40)}". ${whereToLook(workspace)}`);
  const { best } = standingOf(ledger.evidenceOn(id), ledger, workspace.config.settle.community_authors);
  if (best) return best;
  throw new SetupError(
    `The claim ${id} is open: no finding supports or contradicts it. Give a finding's id.`
  );
}
function refuseWithdrawn(finding, ledger) {
  const { id, superseded } = finding;
  const decision = rejectionOf(ledger, id);
  if (decision) {
    const what = decision.action === "wrong" ? "marked as wrong" : "dismissed";
    throw new SetupError(
      `The finding ${id} was ${what} by ${decision.by}, so it is not cited. Cite another finding, or write the reference by hand.`
    );
  }
  if (!superseded) return;
  const successor = successorOf(ledger, finding);
  const why = superseded.why === "edit" ? "its post was edited and no longer says so" : "it was judged again";
  const next = successor.id === id ? "Look for another source." : `${successor.id} has taken its place.`;
  throw new SetupError(`The finding ${id} is superseded, since ${why}. ${next}`);
}
function findingNamed(typed, ledger, workspace, issue) {
  const finding = findingBehind(rowNamed(typed, ledger, workspace), ledger, issue);
  refuseWithdrawn(finding, ledger);
  return finding;
}

// src/commands/options.ts
function configOption() {
  return new Option("--config <file>", `the configuration (default: ${DEFAULT_CONFIG_PATH})`);
}
function manualOption() {
  return new Option("--manual <dir>", "the manual's folder (default: manual.path of the configuration)");
}
function jsonOption() {
  return new Option("--json", "print the result as one line of JSON");
}
function positiveNumber(typed) {
  const digits = /^#?([1-9]\d{0,8})$/.exec(typed.trim())?.[1];
  if (!digits) throw new InvalidArgumentError("Give a whole number above 0.");
  return Number(digits);
}

// src/commands/cite/output.ts
function withEditOptions(command) {
  return command.option("--dry-run", "print the diff too, and change nothing").option("--detail <text>", "what was verified (default: the claim's text)").option("--method <text>", 'how the author knows, such as "testing"').option("--version <version>", "the version that the source speaks of").option("--issue <number>", "the issue meant, where the row was routed to several", positiveNumber).addOption(manualOption()).addOption(configOption()).addOption(jsonOption());
}
function jsonOf({ finding, file, line, reference, remaining, warnings }, { dryRun = false }, diff, closingComment2) {
  const { id, issue } = finding;
  return { id, issue, dryRun, file, line, reference, diff, closingComment: closingComment2, remaining, warnings };
}
function remindOfCommit({ log }, settings) {
  if (namesCommit(settings)) log.info(`Put your commit's hash in place of ${NO_COMMIT_YET}.`);
}

// src/commands/cite/vetting.ts
var MAX_NAMED = 5;
function describe({ id, source, authority, match: match2, excerpt }) {
  const verb = match2?.stance === "contradicts" ? "contradicts" : "supports";
  if (!excerpt || excerpt.linkOnly) return `${id} ${verb} it (${authority}, on ${source})`;
  const value = excerpt.conflict ? ` with "${excerpt.conflict.post}"` : "";
  return oneLine(`${id} ${verb} it${value} (${excerpt.author}, ${authority}, ${permalink(excerpt)})`);
}
function otherEvidence(findings) {
  if (findings.length === 0) return "There is no other evidence.";
  const more = findings.length > MAX_NAMED ? `; and ${findings.length - MAX_NAMED} more` : "";
  return `Other evidence: ${findings.slice(0, MAX_NAMED).map(describe).join("; ")}${more}.`;
}
function copyWarnings({ copyOf }) {
  return copyOf ? [`This finding repeats ${copyOf}, whose author may be the one to credit.`] : [];
}
function refuseOutdated(finding, { workspace }) {
  const { id, outdated, match: match2, excerpt } = finding;
  if (!outdated || !match2) return;
  const manual = workspace.manual();
  const page = manual.pages.find(({ file }) => file === match2.claim.file);
  if (outdated === "gone" && page && new Draft(manual, workspace.config).referencesTo(page, permalink(excerpt)).length > 0)
    throw new SetupError(
      `${page.file} already cites the post of ${id}, and its claim has no marker. Nothing was changed.`
    );
  const next = match2.stance === "contradicts" ? `It does not give what the source says: see "fix ${id} --dry-run".` : "Check that the source still bears the text out, and paste the reference by hand.";
  throw new SetupError(
    `The claim of ${id} in ${match2.claim.file ?? ""} has changed${outdated === "gone" ? " or lost its marker" : ""} since the finding was made. It read: "${match2.claim.text}". ${next}`
  );
}
function standingWarnings(finding, claimId, vetting) {
  const { ledger, stored, workspace, force } = vetting;
  const present = finding.match?.claim.text ?? "";
  const isAnswered = (other) => other.match?.stance === "contradicts" && isReadable(other) && nowAgrees(other, stored.get(other.id)?.match?.claim.text ?? present, present);
  const others = ledger.evidenceOn(claimId).filter((other) => other.id !== finding.id && !isAnswered(other));
  const { standing, reason, best, supports, objections } = standingOf(
    [finding, ...others],
    ledger,
    workspace.config.settle.community_authors
  );
  const said = `The claim is ${standing}. ${reason} ${otherEvidence([...objections, ...supports].filter(({ id }) => id !== finding.id))}`;
  if (standing === "disputed" && !force) {
    throw new SetupError(
      `${finding.id} is not cited. ${said} Correct the text with "fix ${best?.id ?? ""}", reply "/monitor wrong ID" to what is mistaken, or add --force.`
    );
  }
  const hasBetter = best !== void 0 && best.authority !== finding.authority;
  return standing !== "ready" || objections.length > 0 || hasBetter ? [said] : [];
}
async function vet(named, vetting) {
  const { world, workspace, ledger, stored } = vetting;
  const { id, match: match2 } = named;
  if (!match2) {
    const fix2 = named.triage?.category === "correction" ? ` To correct the text, use "fix ${id}".` : "";
    throw new SetupError(
      `The finding ${id} is a triage entry with no claim, so there is no marker to swap. Reply "/monitor route ${id} #N" on its digest, and cite it after the next run.${fix2}`
    );
  }
  const read = await withText(world, workspace, named);
  const corrected = asBorneOut(read, stored.get(id)?.match?.claim.text ?? match2.claim.text, ledger);
  const finding = corrected ?? read;
  refuseOutdated(finding, vetting);
  const claimId = finding.match?.stance === "contradicts" ? void 0 : finding.match?.claim.id;
  return {
    cited: citedFinding(finding, workspace.config),
    warnings: [
      ...corrected ? ["The claim was corrected after this finding contradicted it. Check that the two now agree."] : [],
      ...claimId ? standingWarnings(finding, claimId, vetting) : [],
      ...copyWarnings(finding)
    ]
  };
}

// src/commands/cite/write-pages.ts
import { readFileSync as readFileSync2, writeFileSync as writeFileSync2 } from "node:fs";
import { join } from "node:path";
function writePages(folder, pages) {
  const written = /* @__PURE__ */ new Map();
  for (const [file, edits] of pages) {
    const path = join(folder, file);
    try {
      const bytes = readFileSync2(path);
      writeFileSync2(path, applyEdits(bytes, edits));
      written.set(path, bytes);
    } catch (error) {
      for (const [earlier, bytes] of written) writeFileSync2(earlier, bytes);
      throw new Error(`${path} cannot be written (${messageOf(error)}). Check its permissions.`, {
        cause: error
      });
    }
  }
}

// src/commands/cite/index.ts
function refuseAny(reasons, asked) {
  if (reasons.length > 0)
    throw new SetupError([...reasons, ...asked > 1 ? ["None of the findings was cited."] : []].join(" "));
}
function refusalIn(error) {
  if (error instanceof SetupError) return error.message;
  throw error;
}
async function vetNamed(ids, issue, vetting) {
  const vetted = /* @__PURE__ */ new Map();
  const refusals = [];
  for (const typed of ids) {
    try {
      const finding = findingNamed(typed, vetting.ledger, vetting.workspace, issue);
      vetted.set(finding.id, await vet(finding, vetting));
    } catch (error) {
      refusals.push(refusalIn(error));
    }
  }
  refuseAny(refusals, ids.length);
  return vetted;
}
async function vetReady(taken, vetting) {
  const { world, ledger, workspace } = vetting;
  const vetted = [];
  for (const { claim, best } of readyToCite(standingsOf(ledger, workspace.config.settle.community_authors))) {
    if (taken.some(
      ({ cited }) => cited.claim.file === claim.file && cited.claim.line === claim.line && cited.claim.text === claim.text
    ))
      continue;
    try {
      vetted.push(await vet(best, vetting));
    } catch (error) {
      world.log.warn(`${claim.file}:${claim.line} is left out. ${refusalIn(error)}`);
    }
  }
  return vetted;
}
function whatWasDone({ file, line, reference, finding: { issue } }, { dryRun }) {
  if (dryRun)
    return `A dry run: nothing was changed. It would cite ${file}:${line}${issue ? `, and give a comment for #${issue}` : ""}.`;
  return `Cited ${file}:${line} as reference ${reference.label}. Commit it${issue ? `, and post this comment on #${issue}` : ""}.`;
}
function commentsOf(citations, settings, flags) {
  return [...groupBy(citations, ({ finding }) => finding.issue)].map(([issue, own]) => {
    const body = own.map(
      (each, index) => closingComment(index === own.length - 1 ? each : { ...each, remaining: void 0 }, settings, flags)
    ).join("\n\n---\n\n");
    const title = issue ? `Comment on issue #${issue}` : "Claims with no issue";
    return citations.length > 1 ? `===== ${title} =====

${body}` : body;
  });
}
function report(world, { citations, pages }, settings, flags) {
  for (const citation of citations) {
    const place = citations.length > 1 ? `${citation.file}:${citation.line}: ` : "";
    for (const warning of citation.warnings) world.log.warn(place + warning);
    if (citations.length === 1) world.log.info(whatWasDone(citation, flags));
  }
  if (citations.length > 1) {
    const what = `${counted(citations.length, "claim")} on ${counted(pages.size, "page")}`;
    world.log.info(
      flags.dryRun ? `A dry run: nothing was changed. It would cite ${what}.` : `Cited ${what}. Commit them, and post these comments.`
    );
  }
  remindOfCommit(world, settings);
  const diffs = new Map([...pages].map(([file, edits]) => [file, diffOf(file, edits)]));
  if (!flags.json) {
    world.print(
      [...flags.dryRun ? diffs.values() : [], ...commentsOf(citations, settings, flags)].join("\n\n")
    );
    return;
  }
  for (const each of citations)
    world.print(
      jsonLine(jsonOf(each, flags, diffs.get(each.file) ?? "", closingComment(each, settings, flags)))
    );
}
async function cite(world, ids, flags) {
  if (ids.length === 0 && !flags.ready)
    throw new SetupError("Give the id of a finding, or --ready to cite every claim that is ready.");
  if (flags.detail !== void 0 && (ids.length > 1 || flags.ready))
    throw new SetupError("--detail words one reference. Cite that finding by itself.");
  const workspace = await openWorkspace(world, flags);
  const { config, manualFolder, store } = workspace;
  const { findings: stored } = await store.records();
  const vetting = { world, workspace, ledger: await workspace.ledger(), stored, force: flags.force ?? false };
  const named = await vetNamed(ids, flags.issue, vetting);
  const vetted = inOrderOfPages([
    ...named.values(),
    ...flags.ready ? await vetReady([...named.values()], vetting) : []
  ]);
  if (vetted.length === 0) {
    world.log.info(
      'No claim can be cited as ready, so nothing was changed. "claims" shows where each stands.'
    );
    return;
  }
  const plan = planCitations(
    vetted.map(({ cited }) => cited),
    workspace.manual(),
    config,
    flags
  );
  refuseAny(
    plan.refused.map(({ finding, why }) => vetted.length > 1 ? `${finding.id}: ${why}` : why),
    vetted.length
  );
  if (!flags.dryRun) writePages(manualFolder, plan.pages);
  const citations = plan.citations.map((citation, index) => ({
    ...citation,
    warnings: [...citation.warnings, ...vetted[index]?.warnings ?? []]
  }));
  report(world, { ...plan, citations }, config.citation, flags);
}
var citeCommand = (program2, { world }) => {
  const command = program2.command("cite").description("Swap claims' markers for references to findings, and print the closing comments.").argument("[id...]", "a finding's id from a comment or a digest, or a claim's for its best finding").option("--ready", "cite every claim that is ready, each by its best finding").option("--force", "cite a claim although it is disputed");
  withEditOptions(command).action((ids, flags) => cite(world, ids, flags));
};

// src/commands/cite/fix.ts
function findingToFix(typed, ledger, workspace, issue) {
  const row = rowNamed(typed, ledger, workspace);
  const finding = issue === void 0 && isConflict(row) ? asCorrection(row) : findingNamed(typed, ledger, workspace, issue);
  refuseWithdrawn(finding, ledger);
  if (finding.outdated !== "changed") return finding;
  throw new SetupError(
    `The claim of ${finding.id} has changed since the finding was made. It read: "${finding.match?.claim.text ?? ""}". If it now says what the source says, use "cite ${finding.id}"; if not, correct it by hand.`
  );
}
function evidenceWarnings(finding, ledger, { config }) {
  const claim = ledger.claimOf(finding);
  const { supports, objections } = standingOf(
    claim ? ledger.evidenceOn(claim.id) : [],
    ledger,
    config.settle.community_authors
  );
  const differing = objections.filter(
    ({ id, excerpt }) => id !== finding.id && excerpt?.conflict?.post !== finding.excerpt?.conflict?.post
  );
  const others = [...supports, ...differing];
  return [
    ...others.length > 0 ? [`Not all sources agree. ${otherEvidence(others)}`] : [],
    ...copyWarnings(finding)
  ];
}
function whatWasDone2({ file, line, reference, replaced: replaced2, finding }, { dryRun }) {
  const place = `${file}:${line}`;
  if (dryRun)
    return `A dry run: nothing was changed. It would ${replaced2 ? `replace ${replaced2.from} with ${replaced2.to}` : "add a reference"} at ${place}.`;
  if (replaced2) {
    const comment = finding.issue ? `, and post this comment on #${finding.issue}` : "";
    return `Replaced ${replaced2.from} with ${replaced2.to} at ${place}, cited as reference ${reference.label}. Commit it${comment}.`;
  }
  const then = finding.claim.text ? `, then use "cite ${finding.id}" to take out its marker` : "";
  return `Added reference ${reference.label} at ${place}. No one value takes the place of another, so reword the sentence${then}.`;
}
async function fix(world, typed, flags) {
  const workspace = await openWorkspace(world, flags);
  const { config, manualFolder } = workspace;
  const ledger = await workspace.ledger();
  const finding = await withText(world, workspace, findingToFix(typed, ledger, workspace, flags.issue));
  const planned = planCorrection(citedFinding(finding, config), workspace.manual(), config, flags);
  const correction = {
    ...planned,
    warnings: [...planned.warnings, ...evidenceWarnings(finding, ledger, workspace)]
  };
  const { file, edits, claim, replaced: replaced2, corrected, elsewhere } = correction;
  if (!flags.dryRun) writePages(manualFolder, /* @__PURE__ */ new Map([[file, edits]]));
  for (const warning of correction.warnings) world.log.warn(warning);
  world.log.info(whatWasDone2(correction, flags));
  const diff = diffOf(file, edits);
  const comment = replaced2 && closingComment(correction, config.citation, flags);
  if (comment) remindOfCommit(world, config.citation);
  const quote = finding.excerpt.linkOnly ? void 0 : finding.excerpt.quote;
  if (flags.json) {
    world.print(
      jsonLine({ ...jsonOf(correction, flags, diff, comment), claim, quote, replaced: replaced2, corrected, elsewhere })
    );
    return;
  }
  const places = elsewhere.map((place) => oneLine(`${place.file}:${place.line} ${place.text}`));
  const parts = [
    flags.dryRun && diff,
    comment ?? `The manual says: ${claim}
The source says: ${oneLine(quote ?? `${UNQUOTED} ${finding.excerpt.url}`)}`,
    places.length > 0 && ["===== Other places that give the old value, left as they are =====", ...places].join("\n")
  ];
  world.print(parts.filter(Boolean).join("\n\n"));
}
var fixCommand = (program2, { world }) => {
  const command = program2.command("fix").description("Correct the manual from a finding that contradicts it, and cite that finding.").argument("<id>", "the finding's id from a comment or a digest, or a disputed claim's");
  withEditOptions(command).action((id, flags) => fix(world, id, flags));
};

// src/commands/claims.ts
import { existsSync as existsSync5 } from "node:fs";
import { resolve as resolve5 } from "node:path";

// src/manual/strays.ts
function spanFinder(spans) {
  const ordered = spans.toSorted((one, other) => one.start - other.start);
  let next = 0;
  return (offset) => {
    while ((ordered[next]?.end ?? Infinity) <= offset) next++;
    return (ordered[next]?.start ?? Infinity) <= offset ? ordered[next] : void 0;
  };
}
function unusedWordsOn(page, pattern) {
  const [placedAt, idleAt] = [spanFinder(page.markers), spanFinder(page.unusedMarkers)];
  const strays = [];
  let [line, counted2] = [1, 0];
  for (const { 0: word, index } of page.source.matchAll(pattern)) {
    const before = page.source.slice(counted2, index).split("\n");
    [line, counted2] = [line + before.length - 1, index];
    const [placed, idle] = [placedAt(index), idleAt(index)];
    const isOrdinary = isTaskWord(word) && word !== word.toUpperCase() && !placed && !idle;
    if (placed?.claim || isOrdinary) continue;
    const holds2 = ({ first, last }) => first <= line && line <= last;
    let reason = idle ? "no statement to mark" : "not in the form of a marker";
    if (placed) reason = "on a reference";
    else if (idle?.listsWork) reason = "work to do";
    else if (page.codeBlocks.some(holds2) || (before.at(-1) ?? "").split("`").length % 2 === 0)
      reason = "in code";
    strays.push({ file: page.file, line, word, reason });
  }
  return strays;
}
function straysIn({ pages }, settings) {
  const words = formsOf(settings).map((form) => wordPattern(form).source);
  const pattern = new RegExp([...new Set(words)].join("|"), "gi");
  return pages.flatMap((page) => unusedWordsOn(page, pattern));
}
function noClaimAdvice(settings) {
  const examples = formsOf(settings).map(({ example }) => `"${example}"`);
  return `Mark a statement like ${examples.join(" or ")}, or set manual.markers to the manual's own forms.`;
}

// src/commands/claims.ts
function describe2({ claim, standing, reason = "" }) {
  const tracking = claim.issues.map((issue) => `#${issue}`).join(", ") || "no issue";
  const verdict = standing ? ` \xB7 ${claim.id} ${standing}: ${reason}` : "";
  return oneLine(`${claim.file}:${claim.line} (${tracking}) ${claimWords(claim)}${verdict}`);
}
function asJson({ claim, standing, reason, best }) {
  const { id, file, line, text, words, issues, headings, context, remark } = claim;
  return jsonLine({
    id,
    file,
    line,
    text,
    words,
    issues,
    headings,
    context,
    remark,
    standing,
    reason,
    finding: best?.id
  });
}
async function standingsAtHand(world, options, config, manual) {
  if (!hasGitHubAccess(world.env) && !existsSync5(resolve5(world.cwd, config.state.path))) return void 0;
  try {
    const { store } = await openWorkspace(world, options);
    if (store.sections.size === 0) return void 0;
    return [
      ...standingsOf(buildLedger(manual, await store.records()), config.settle.community_authors).values()
    ];
  } catch (error) {
    world.log.warn(`The claims are listed without their standing. ${messageOf(error)}`);
    return void 0;
  }
}
var claimsCommand = (program2, { world }) => {
  program2.command("claims").description("List the manual's unverified claims, with their lines, issues and standings.").option("--manual <dir>", "the manual's folder (default: manual.path of the configuration)").option("--config <file>", "the configuration (default: aurora-monitor/config.yaml, if there is one)").option("--json", "print a line of JSON for each claim").action(async (options) => {
    const config = loadOptionalConfig(world.cwd, options.config);
    const settings = config.manual;
    const manual = loadManual(resolve5(world.cwd, options.manual ?? settings.path), settings);
    const { claims, pages } = manual;
    const standings = await standingsAtHand(world, options, config, manual);
    for (const listed of standings ?? identifyClaims(manual, []).map((claim) => ({ claim })))
      world.print(options.json ? asJson(listed) : describe2(listed));
    const tracked = claims.filter(({ issues }) => issues.length > 0).length;
    world.log.info(
      `Pages: ${pages.length}. Claims: ${tracked} with an issue, ${claims.length - tracked} with none.`
    );
    if (standings) {
      const counts = STANDINGS.map(
        (name) => `${standings.filter(({ standing }) => standing === name).length} ${name}`
      );
      world.log.info(`Standings: ${counts.join(", ")}.`);
    }
    const strays = straysIn(manual, settings).length;
    if (strays > 0)
      world.log.info(
        `A marker's word yields no claim in ${counted(strays, "place")}. "doctor" lists where.`
      );
    if (claims.length === 0) world.log.warn(`No claim was found. ${noClaimAdvice(settings)}`);
  });
};

// src/commands/doctor/result.ts
var passed = (detail) => ({ status: "ok", detail });
var skipped = (detail) => ({ status: "skipped", detail });
var failed = (detail, cure) => ({ status: "failed", detail, cure });
function failedWith(error, cure) {
  const message = sentence(messageOf(error));
  const end = message.search(/\. (?=[A-Z])/) + 1;
  return end > 0 ? failed(message.slice(0, end), message.slice(end + 1)) : failed(message, cure);
}
async function tryCheck(name, cure, check) {
  try {
    return { name, ...await check() };
  } catch (error) {
    return { name, ...failedWith(error, cure) };
  }
}

// src/commands/doctor/checks.ts
import { resolve as resolve6 } from "node:path";

// src/commands/doctor/manual.ts
var HARMLESS = ["work to do", "in code", "on a reference"];
function checkClaims({ pages, claims }, config) {
  const tracked = claims.filter(({ issues }) => issues.length > 0).length;
  const others = claims.length > tracked ? `, and ${claims.length - tracked} with none` : "";
  const detail = `${counted(pages.length, "page")}, with ${counted(tracked, "claim")} tied to an issue${others}.`;
  if (claims.length === 0) return { status: "warning", detail, cure: noClaimAdvice(config.manual) };
  if (tracked > 0 || !config.issues.required) return passed(detail);
  return {
    status: "warning",
    detail,
    cure: "Set issues.required to false, so that claims with no issue are matched."
  };
}
function checkMarkers(manual, config) {
  const strays = straysIn(manual, config.manual);
  if (strays.length === 0) return passed("Wherever a marker's word stands, it yields a claim.");
  const doubtful = strays.filter(({ reason }) => !HARMLESS.includes(reason));
  const places = [.../* @__PURE__ */ new Set([...doubtful, ...strays])].map(
    ({ file, line, word, reason }) => `${file}:${line} "${word}": ${reason}`
  );
  const detail = `A marker's word yields no claim in ${counted(strays.length, "place")}.`;
  const cure = "Where one is meant as a marker, put it on its statement, or add its form to manual.markers.";
  return doubtful.length > 0 ? { status: "warning", detail, places, cure } : { ...passed(detail), places };
}

// src/models/self-test.ts
var [PREMISE, DENIAL] = ["The ferry leaves at noon.", "The ferry never leaves at noon."];
var LEAST_PROBABILITY = 0.9;
async function selfTestModels(world) {
  const process2 = new ModelProcess(modelsFolder(world));
  const outputs = [];
  try {
    await process2.ask(
      { task: "inference", inputs: [[PREMISE, DENIAL]] },
      (_, values) => outputs.push(values)
    );
    await process2.ask({ task: "embedding", inputs: [[PREMISE]] }, (_, values) => outputs.push(values));
  } finally {
    process2.stop();
  }
  if (!((outputs[0]?.at(-1) ?? 0) > LEAST_PROBABILITY) || !outputs[1]?.every(Number.isFinite))
    throw new ModelsUnavailable("The models give wrong outputs on this machine. Set match.meaning to false.");
}

// src/commands/doctor/models.ts
async function checkLocalModels(world) {
  const bad = await findBadComponent(world);
  if (bad?.status === "damaged")
    return failed(`${bad.phrase}.`, 'Fetch it again with "aurora-monitor models".');
  if (bad) {
    const cure = 'The first run fetches what is missing. To do it now, run "aurora-monitor models".';
    return { status: "warning", detail: `${bad.phrase}.`, cure };
  }
  await selfTestModels(world);
  return passed(`Those in ${modelsFolder(world)} have their pinned hashes, and they run.`);
}

// src/commands/doctor/checks.ts
var NEEDS_TOKEN = skipped("It needs a working token.");
var TRY_LATER = "Check the token's permissions, or try again later.";
var SetupChecks = class {
  constructor(world, config, sourceNames) {
    this.world = world;
    this.config = config;
    const names = sourceNames ?? Object.keys(config.sources).join();
    this.sources = names === "" ? [] : selectSources(config, names, world);
  }
  world;
  config;
  manual = { claims: [], sections: [], glossary: [], pages: [] };
  github;
  sections = /* @__PURE__ */ new Map();
  sources;
  async *run() {
    yield tryCheck("manual", "Check manual.path.", () => this.checkManual());
    if (this.manual.pages.length > 0) yield { name: "markers", ...checkMarkers(this.manual, this.config) };
    if (this.config.match.meaning)
      yield tryCheck("models", 'Run "aurora-monitor models".', () => checkLocalModels(this.world));
    yield tryCheck("token", "Check GITHUB_TOKEN and GITHUB_REPOSITORY.", () => this.checkToken());
    yield tryCheck("issues", TRY_LATER, () => this.checkIssues());
    yield { name: "discussions", ...this.checkDiscussions() };
    yield tryCheck("category", TRY_LATER, () => this.checkCategory());
    yield tryCheck("state branch", TRY_LATER, () => this.checkBranch());
    yield tryCheck("state", TRY_LATER, () => this.checkState());
    if (this.sources.length === 0)
      yield { name: "sources", ...failed("The configuration has none.", 'Add one under "sources:".') };
    const issues = this.github ? createIssues(this.github.connection, this.github.setup.viewer) : NO_ISSUES;
    const open = sourceOpener(this.world, this.config, this.manual, issues, () => this.sections);
    for (const source of this.sources) {
      const { name, off, settings } = source;
      if (settings.type === "youtube" && off === void 0)
        yield tryCheck("yt-dlp", "Install a current yt-dlp.", () => this.checkYtDlp(source));
      const cure = `Check sources.${name} in the configuration. If the service is down, try again later.`;
      yield tryCheck(`source ${name}`, cure, async () => {
        if (off !== void 0) return skipped(`Off. ${off}`);
        if (settings.type === "inbox" && !this.github) return NEEDS_TOKEN;
        return passed(sentence(await open(source).check()));
      });
    }
  }
  checkManual() {
    const settings = this.config.manual;
    this.manual = loadManual(resolve6(this.world.cwd, settings.path), settings);
    return checkClaims(this.manual, this.config);
  }
  async checkToken() {
    const connection = await connect(this.world, this.config);
    const setup = await readSetup(connection);
    this.github = { connection, setup };
    return passed(
      `${setup.viewer} can read ${connection.owner}/${connection.name}. Write access shows only in a run.`
    );
  }
  async checkIssues() {
    if (!this.github) return NEEDS_TOKEN;
    const { label, required } = this.config.issues;
    const open = await createIssues(this.github.connection, this.github.setup.viewer).listOpen(label);
    if (open.length === 0 && required) {
      return failed(
        `No open issue has the label "${label}", so nothing can match.`,
        "Give that label to the issues that track claims, or set issues.label to theirs. Where claims need no issue, set issues.required to false."
      );
    }
    const numbers = new Set(open.map(({ number: number2 }) => number2));
    const watched = this.manual.claims.filter(({ issues }) => issues.some((issue) => numbers.has(issue)));
    return passed(
      `${counted(open.length, "open issue")} labelled "${label}", for ${counted(watched.length, "marked claim")}.`
    );
  }
  checkDiscussions() {
    if (!this.github) return NEEDS_TOKEN;
    return this.github.setup.hasDiscussions ? passed("Discussions are on.") : failed(
      "Discussions are switched off, so digests wait.",
      `Switch them on under Settings > General > Features, and create the category "${this.config.digest.category}".`
    );
  }
  async checkCategory() {
    if (!this.github) return NEEDS_TOKEN;
    const { connection, setup } = this.github;
    if (!setup.hasDiscussions) return skipped("It needs Discussions.");
    const { category } = this.config.digest;
    await createDiscussions(connection, setup, category).check();
    return passed(`"${category}" exists.`);
  }
  async checkBranch() {
    if (!this.github) return NEEDS_TOKEN;
    const { connection, setup } = this.github;
    const { branch = setup.defaultBranch } = this.config.state;
    if (branch === setup.defaultBranch)
      return passed(`"${branch}" is the default branch. If it is protected, set state.branch.`);
    const head2 = await readHead(connection, branch);
    return passed(`"${branch}" ${head2 ? "exists" : "does not exist yet. The first run makes it"}.`);
  }
  async checkState() {
    const { github, config, world } = this;
    const { path, branch } = config.state;
    const files = github ? createFiles(github.connection, branch ?? github.setup.defaultBranch) : localFiles(world.cwd);
    const store = await Store.open(files, path, world.now, renamesIn(this.config));
    const { findings } = await store.records();
    this.sections = store.sections;
    if (!github && this.sections.size === 0) return NEEDS_TOKEN;
    const waiting = this.sources.filter((source) => {
      const { digestedThrough } = sectionFor(source, this.sections.get(source.name), world.now);
      return source.off === void 0 && !source.type.startsWithoutBackfill && digestedThrough === void 0;
    });
    const found = this.sections.size === 0 ? `There is no ${path} yet.` : `${path}${github ? "" : " in this checkout"} is valid, with ${counted(findings.size, "finding")} on record.`;
    const names = waiting.map(({ name }) => name).join(",");
    return passed(names ? `${found} Next: aurora-monitor run --mode backfill --source ${names}` : found);
  }
  async checkYtDlp({ name, settings }) {
    const youtube = youtubeSettings.parse(settings);
    if (!youtube.yt_dlp) return skipped(`sources.${name}.yt_dlp is false.`);
    const version = await new YtDlp(youtube, this.world).ready();
    return version ? passed(`Version ${version}.`) : failed(
      `"${youtube.yt_dlp}" does not start, so only supplied captions can be read.`,
      `Install it with: pipx install "yt-dlp[default]". Or set sources.${name}.yt_dlp to its path, or to false.`
    );
  }
};

// src/commands/doctor/index.ts
var MARGIN = 9;
var MOST_PLACES = 50;
function describe3({ name, status: status2, detail, cure, places = [] }) {
  const mark2 = status2 === "failed" ? status2.toUpperCase() : status2;
  const unshown = places.length - MOST_PLACES;
  return [
    `${mark2.padEnd(MARGIN)}${name}: ${detail}`,
    ...places.slice(0, MOST_PLACES),
    ...unshown > 0 ? [`--json lists the other ${unshown}.`] : [],
    ...cure ? [`Cure: ${cure}`] : []
  ].join(`
${" ".repeat(MARGIN)}`);
}
async function doctor({ world, exitWith }, flags) {
  const checks = [];
  const plain = (text) => oneLine(redact(text, secretsIn(world.env)));
  const report3 = (found) => {
    const check = {
      ...found,
      detail: plain(found.detail),
      cure: found.cure && plain(found.cure),
      places: found.places?.map(plain)
    };
    checks.push(check);
    if (!flags.json) world.print(describe3(check));
  };
  const path = flags.config ?? DEFAULT_CONFIG_PATH;
  let config;
  try {
    config = loadConfig(world.cwd, path);
    report3({
      name: "config",
      ...passed(`${path} has ${counted(Object.keys(config.sources).length, "source")}.`)
    });
  } catch (error) {
    report3({
      name: "config",
      ...failedWith(error, "Correct that line. docs/configuration.md has every key.")
    });
  }
  if (config) for await (const check of new SetupChecks(world, config, flags.source).run()) report3(check);
  const failures = checks.filter(({ status: status2 }) => status2 === "failed").length;
  const conclusion = failures === 0 ? "All is well." : `${counted(failures, "check")} failed.`;
  world.print(flags.json ? jsonLine({ ok: failures === 0, checks }) : `
${conclusion}`);
  if (failures > 0) exitWith(config ? EXIT.failed : EXIT.setup);
}
var doctorCommand = (program2, commandLine) => {
  program2.command("doctor").description("Check the whole set-up, and name a cure for each failure. It writes nothing.").option("--source <names>", "the sources to check, separated by commas (default: all)").addOption(configOption()).addOption(jsonOption()).action((flags) => doctor(commandLine, flags));
};

// src/commands/explain.ts
import { resolve as resolve7 } from "node:path";

// src/commands/input-files.ts
var ITEMS_LIMIT_MB = 100;
var ISSUES_CURE = `Save a list of issues as GitHub's REST API gives it: [{"number": 1, "title": "\u2026"}].`;
var ITEMS_CURE = 'Write one item on each line: {"id": "p1", "author": "\u2026", "title": "\u2026", "text": "\u2026"}.';
var optionalText = union([string(), number()], "must be text").nullish().transform((value) => String(value ?? ""));
var issuesSchema = array(
  object(
    {
      number: coerce_exports.number("must be a number").int("must be a whole number").positive("must be above 0"),
      title: optionalText,
      body: optionalText,
      state: optionalText,
      pull_request: unknown().optional()
    },
    "must be an object"
  ),
  "must be a list"
);
var itemSchema = object(
  {
    id: union([string().min(1, "must not be empty"), number()], "must be text or a number"),
    author: optionalText,
    title: optionalText,
    text: string("must be text"),
    // A number is refused, because JSON reads the version 1.10 as 1.1.
    version: string('must be text, such as "2.1.0"').nullish(),
    links: array(string("must be text"), "must be a list").nullish()
  },
  "must be an object"
);
function parse(json, schema, place, cure) {
  let data;
  try {
    data = JSON.parse(json);
  } catch (error) {
    throw new SetupError(`${place}: this is not JSON (${messageOf(error)}). ${cure}`);
  }
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [problem] = parsed.error.issues;
  const path = problem?.path.map(
    (step) => typeof step === "number" ? `entry ${step + 1}` : `"${String(step)}"`
  );
  throw new SetupError(`${place}: ${path?.join(", ") || "it"} ${problem?.message ?? "is wrong"}. ${cure}`);
}
function readOpenIssues(path) {
  const json = readTextFile(path, "Name the list of issues with --issues.");
  return parse(json, issuesSchema, path, ISSUES_CURE).filter((issue) => issue.state.trim().toLowerCase() !== "closed" && !issue.pull_request).map(({ number: number2, title, body }) => ({ number: number2, title, body }));
}
function readItems(path) {
  return readTextFile(path, "Name the file of items with --items.", ITEMS_LIMIT_MB).split("\n").flatMap(
    (line, index) => line.trim() ? parse(line.trim(), itemSchema, `${path}:${index + 1}`, ITEMS_CURE) : []
  );
}

// src/commands/input.ts
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
var LIMIT_BYTES = 1e6;
var PIPE_PATIENCE_MS = 2e3;
async function readPipedText() {
  if (process.stdin.isTTY) return "";
  const chunks = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > LIMIT_BYTES)
      throw new SetupError("Standard input is larger than the limit of 1 MB. Give one post or passage.");
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks));
}
function openDialogue() {
  const { stdin, stderr } = process;
  const atTerminal = stdin.isTTY;
  const reader = createInterface({ input: stdin, output: stderr, terminal: false, crlfDelay: Infinity });
  const lines = reader[Symbol.asyncIterator]();
  let hasEnded = false;
  return {
    atTerminal,
    async ask(question) {
      if (hasEnded) return void 0;
      stderr.write(`${question} `);
      const patience = atTerminal ? [] : [sleep(PIPE_PATIENCE_MS, void 0, { ref: false })];
      const next = await Promise.race([lines.next(), ...patience]);
      const answer = next?.done === false ? next.value.trim() : void 0;
      hasEnded = answer === void 0;
      if (hasEnded || !atTerminal) stderr.write(hasEnded ? "(no input, so the defaults hold)\n" : "\n");
      return answer;
    },
    close() {
      reader.close();
      stdin.destroy();
    }
  };
}

// src/commands/meaning.ts
function addMeaningOptions(command) {
  return command.option(
    "--meaning",
    "read meaning with local models too, or fail (default: match.meaning of the configuration)"
  ).option("--no-meaning", "match by words alone");
}
function refuse(_, cause) {
  throw new SetupError(cause);
}
async function withPipeline(world, { indexes }, { match: match2 }, { meaning }, use) {
  const minutes = meaning ? Infinity : match2.meaning_minutes;
  const judges = meaning ?? match2.meaning ? [new MeaningJudge(indexes, new LocalModels(world, { minutes }))] : [];
  const pipeline = new Pipeline(indexes, judges, meaning ? refuse : world.log.warn);
  try {
    return await use(pipeline);
  } finally {
    pipeline.close();
  }
}

// src/commands/explain.ts
var SHOWN_CLAIM = 200;
var ROUTES = {
  comment: "It draws a comment.",
  triage: "It draws no comment, and goes to triage.",
  skip: "It draws no comment, and is skipped."
};
function subjectOfItem(source, item, from) {
  return { post: postOf(item), from, item: { source, id: item.id, url: item.url } };
}
async function subjectOfFinding(world, workspace, finding) {
  const { source, excerpt, authority } = finding;
  if (!excerpt) return subjectOfItem(source, await readAgain(world, workspace, finding), "source");
  const cached = [...cachedItems(world, workspace, source)].findLast(
    ({ id, text }) => id === finding.item && text.includes(excerpt.quote)
  );
  return cached ? subjectOfItem(source, cached, "cache") : subjectOfItem(source, { ...excerpt, id: finding.item, text: excerpt.quote, authority }, "quote");
}
async function lookUp(world, workspace, id) {
  const { findings } = await workspace.store.records();
  const named = findings.get(id.toLowerCase());
  if (named) return subjectOfFinding(world, workspace, named);
  const isNamed = (source, item, url) => [item, `${source}:${item}`, url].includes(id);
  const found = [];
  const sources = /* @__PURE__ */ new Set([...Object.keys(workspace.config.sources), ...workspace.store.sections.keys()]);
  for (const source of sources) {
    const item = [...cachedItems(world, workspace, source)].findLast(
      (each) => isNamed(source, each.id, each.url)
    );
    const finding = [...findings.values()].find(
      (each) => each.source === source && isNamed(source, each.item, each.excerpt?.url)
    );
    if (item) found.push(subjectOfItem(source, item, "cache"));
    else if (finding) found.push(await subjectOfFinding(world, workspace, finding));
  }
  const [subject, ...others] = found;
  if (!subject) {
    throw new SetupError(
      `Unknown id "${shorten(id, 80)}": no finding and no cached item has it. ${whereToLook(workspace)} A post that was skipped is only in the cache of the machine that read it, so give its text.`
    );
  }
  if (others.length > 0) {
    const choices = found.map(({ item }) => `${item?.source ?? ""}:${item?.id ?? ""}`).join(", ");
    throw new SetupError(`Several sources have an item "${shorten(id, 80)}". Name one: ${choices}.`);
  }
  return subject;
}
async function matcherFor(world, flags, workspace) {
  if (flags.issues === void 0) {
    const { manual: manual2, openIssues, config } = await workspace();
    return createMatcher({ manual: manual2(), issues: await openIssues(), settings: config });
  }
  const settings = loadOptionalConfig(world.cwd, flags.config);
  const manual = loadManual(resolve7(world.cwd, flags.manual ?? settings.manual.path), settings.manual);
  return createMatcher({ manual, issues: readOpenIssues(resolve7(world.cwd, flags.issues)), settings });
}
function block(heading, ...details) {
  return [oneLine(heading), ...details.map((detail) => `  ${oneLine(detail)}`)].join("\n");
}
function describeClaim({ issue, claim, quote, score, confidence, verdict, reasons }) {
  const place = claim.file === void 0 ? "the issue's own text" : `${claim.file}:${claim.line ?? 1}`;
  return block(
    `${issueName(issue)} ${place}: score ${score} (${confidence ?? "no match"}), ${verdict}`,
    `claim: ${shorten(claim.text, SHOWN_CLAIM)}`,
    `quote: ${quote}`,
    `why: ${describeReasons(reasons) || "nothing of weight is shared"}`
  );
}
function describeEntry({ category, section, score, quote, reasons }) {
  return block(
    `Triage: ${category} for ${section.file}:${section.line} (${section.heading}), score ${score}`,
    `quote: ${quote}`,
    `why: ${describeReasons(reasons)}`
  );
}
async function explain(world, words, flags) {
  const typed = words.join(" ");
  const text = (typed === "" || typed === "-" ? await readPipedText() : typed).trim();
  if (text === "")
    throw new SetupError("There is nothing to explain. Give a passage or an id, or pipe the text in.");
  const workspace = once(() => openWorkspace(world, flags));
  const { post, from, item } = /\s/.test(text) ? { post: { title: "", text, byDeveloper: false }, from: "passage" } : await lookUp(world, await workspace(), bareId(text));
  if (from === "quote") world.log.info("The whole post is not in the cache, so only its quote is explained.");
  const matcher = await matcherFor(world, flags, workspace);
  if (matcher.claims.length === 0) world.log.warn("No issue is open, so nothing can draw a comment.");
  const asked = {
    ...post,
    title: flags.title ?? post.title,
    byDeveloper: flags.developer ?? post.byDeveloper
  };
  const config = loadOptionalConfig(world.cwd, flags.config);
  const { result, claims } = await withPipeline(
    world,
    matcher,
    config,
    flags,
    (pipeline) => pipeline.explain(asked, flags.limit)
  );
  const { route, triage } = result;
  if (flags.json) {
    world.print(jsonLine({ from, item, route, claims: claims.map(withIssue), triage }));
    return;
  }
  const heading = item ? `${item.source}:${item.id} (${item.url}). ` : "";
  const nothingNear = claims.length === 0 ? " No open claim shares enough words to come near." : "";
  world.print(
    [
      oneLine(`${heading}${ROUTES[route]}${nothingNear}`),
      ...claims.map(describeClaim),
      ...triage.map(describeEntry)
    ].join("\n\n")
  );
}
var explainCommand = (program2, { world }) => {
  addMeaningOptions(program2.command("explain")).description("Show the claims nearest to a passage or an item, and why each did or did not match.").argument("[passage-or-id...]", "some text, or a finding's or item's id (default: standard input)").option("--title <title>", "the title of the passage's topic").option("--developer", "count it as a developer's words").option("--limit <count>", "the claims to show", positiveNumber, 5).option("--issues <file>", "the issues, as a JSON list from GitHub's REST API").addOption(manualOption()).addOption(configOption()).addOption(jsonOption()).action((words, flags) => explain(world, words, flags));
};

// src/commands/init/index.ts
import { rmSync } from "node:fs";
import { isAbsolute, relative, resolve as resolve11, sep } from "node:path";

// src/commands/init/choices.ts
var SOURCE_CHOICES = ["forum", "youtube", "reddit", "discord", "feed", "inbox"];
var CHOICES = [
  ...["manual", "manualVersion", "label", "category", "stateBranch", "forumType", "developer"],
  ...SOURCE_CHOICES
];
var SCHEMA_FILE = "config.schema.json";
var HEADER = `# yaml-language-server: $schema=${SCHEMA_FILE}
# After adding a source here, run "aurora-monitor init" again for its workflow, then "aurora-monitor doctor".
`;
var wordsOf = (typed) => typed.split(/[\s,]+/).filter(Boolean);
function namesSource(choices) {
  return SOURCE_CHOICES.some((choice) => choices[choice] !== void 0);
}
function forumOf({ forum, forumType, developer = [] }) {
  if (forum === void 0) {
    if (forumType === void 0 && developer.length === 0) return void 0;
    throw new SetupError("--forum-type and --developer describe a forum. Give its address with --forum.");
  }
  const type = forumType?.trim().toLowerCase() ?? (/\/index\.php/i.test(forum) ? "smf" : "discourse");
  if (type !== "discourse" && type !== "smf")
    throw new SetupError(`The forum's type "${type}" is unknown. Use discourse or smf.`);
  const developers = developer.map((typed) => {
    const [user = "", ...name] = typed.split("=");
    return [user.trim(), name.join("=").trim() || user.trim()];
  });
  return { type, url: forum, developers: Object.fromEntries(developers) };
}
function channelIds({ youtube }) {
  return wordsOf(typeof youtube === "string" ? youtube : "").map((typed) => {
    const target = targetOf(typed);
    if (target?.kind === "channel") return target.id;
    throw new SetupError(
      `"${typed}" is no channel's id ("UC" and 22 more characters). Give that, or add a @handle later with "aurora-monitor channels add".`
    );
  });
}
function sourcesOf(choices) {
  const { youtube, reddit, discord, feed, inbox } = choices;
  const sources = Object.entries({
    forum: forumOf(choices),
    youtube: youtube === void 0 ? void 0 : { type: "youtube" },
    reddit: reddit === void 0 ? void 0 : { type: "reddit", subreddits: wordsOf(reddit) },
    discord: discord === void 0 ? void 0 : { type: "discord", channels: wordsOf(discord) },
    feed: feed === void 0 ? void 0 : { type: "feed", url: feed },
    inbox: inbox ? { type: "inbox" } : void 0
  }).filter(([, settings]) => settings !== void 0);
  return sources.length > 0 ? Object.fromEntries(sources) : { inbox: { type: "inbox" } };
}
function configText(choices, found) {
  const { manual, issues, digest, state } = configSchema.parse({});
  const { forms = [], claims = [] } = found ?? {};
  const { inText, entry, heading } = found?.citation ?? {};
  const document = {
    manual: {
      path: found?.folder ?? choices.manual ?? manual.path,
      version: choices.manualVersion,
      terms: [],
      markers: forms.length > 0 ? forms.map(({ example }) => example) : void 0,
      reference_headings: heading && !manual.reference_headings.includes(heading) ? [heading] : void 0
    },
    issues: {
      label: choices.label ?? issues.label,
      required: claims.some((claim) => claim.issues.length === 0) ? false : void 0
    },
    match: { meaning: true },
    citation: { in_text: inText, entry },
    settle: { pull_requests: true, checklists: true },
    digest: { category: choices.category ?? digest.category },
    state: { path: state.path, branch: choices.stateBranch },
    sources: sourcesOf(choices)
  };
  channelIds(choices);
  const [problem] = configSchema.safeParse(document, PLAIN_ERRORS).error?.issues ?? [];
  if (problem) {
    const found2 = typeof problem.input === "string" ? ` (found "${problem.input}")` : "";
    throw new SetupError(`${problem.path.join(".")} ${problem.message}${found2}. Nothing was written.`);
  }
  const groups = Object.entries(document).map(
    ([key, value]) => dump({ [key]: value }, { skipInvalid: true })
  );
  return HEADER + groups.join("\n");
}

// src/commands/init/disk.ts
import { lstatSync, mkdirSync as mkdirSync2, readdirSync, readFileSync as readFileSync3, writeFileSync as writeFileSync3 } from "node:fs";
import { dirname as dirname2, resolve as resolve8 } from "node:path";
function orNothing(look) {
  try {
    return look();
  } catch {
    return void 0;
  }
}
var entryAt = (root, path) => orNothing(() => lstatSync(resolve8(root, path)));
function isTaken(root, path) {
  return entryAt(root, path) !== void 0;
}
function isPlainFile(root, path) {
  return entryAt(root, path)?.isFile() ?? false;
}
function textAt(root, path) {
  return orNothing(() => decodeText(readFileSync3(resolve8(root, path))));
}
function namesIn(root, folder) {
  return orNothing(() => readdirSync(resolve8(root, folder)).sort()) ?? [];
}
function writeText(root, path, text) {
  const target = resolve8(root, path);
  try {
    const usesCrlf = isTaken(root, path) && readFileSync3(target).includes("\r\n");
    mkdirSync2(dirname2(target), { recursive: true });
    writeFileSync3(target, usesCrlf ? text.replaceAll("\n", "\r\n") : text);
  } catch (error) {
    throw new Error(
      `${path} cannot be written (${messageOf(error)}). Mend that, and run "init" again for the rest.`,
      {
        cause: error
      }
    );
  }
}

// src/commands/init/jekyll.ts
import { posix as posix3 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";

// src/commands/init/shipped.ts
import { existsSync as existsSync6, readdirSync as readdirSync2, readFileSync as readFileSync4 } from "node:fs";
import { posix as posix2, resolve as resolve9 } from "node:path";
var PRESET_FOLDER = posix2.dirname(DEFAULT_CONFIG_PATH);
function shipped(path) {
  if (!existsSync6(packagePath(path))) {
    throw new SetupError(
      `This copy of aurora-monitor has no ${path} to copy. Run "init" from the installed package or from its checkout.`
    );
  }
  return readFileSync4(packagePath(path), "utf8").replaceAll("\r\n", "\n");
}
function bundleFiles() {
  return readdirSync2(packagePath("action")).map((name) => `action/${name}`);
}
function presetFiles() {
  return readdirSync2(packagePath(PRESET_FOLDER)).map((name) => `${PRESET_FOLDER}/${name}`).filter((path) => path.endsWith(".yaml") && path !== DEFAULT_CONFIG_PATH);
}
function presetFits(folder) {
  try {
    const { manual } = loadConfig(packagePath(""));
    const { pages } = loadManual(resolve9(folder, manual.path), manual);
    const used = manual.terms.filter((term) => pages.some(({ source }) => source.includes(term)));
    return used.length * 2 > manual.terms.length;
  } catch (error) {
    if (error instanceof SetupError) return false;
    throw error;
  }
}

// src/commands/init/workflows.ts
var ISSUE_FORM = ".github/ISSUE_TEMPLATE/monitor-inbox.yml";
var DEFAULT_INBOX_LABEL = "monitor-inbox";
var FORUM_TYPES = ["discourse", "smf"];
function workflowPath(source) {
  return `.github/workflows/${source}-monitor.yml`;
}
function switchOf(source) {
  const name = `${source.toUpperCase().replaceAll("-", "_")}_MONITOR`;
  return /^(\d|GITHUB_)/.test(name) ? `SOURCE_${name}` : name;
}
function inboxLabel(settings) {
  return "label" in settings && typeof settings.label === "string" ? settings.label : DEFAULT_INBOX_LABEL;
}
var scalar = (text) => dump(text, { lineWidth: -1 }).trim();
var modelName = ({ type }) => FORUM_TYPES.includes(type) ? "forum" : type;
function titleOf(source) {
  return source ? `${sourceTitle(source.name, source.settings.type)} monitor` : "Monitor commands";
}
function workflowsOf({ sources }) {
  const enabled = Object.entries(sources).flatMap(
    ([name, settings]) => settings.enabled ? { name, settings } : []
  );
  return [...enabled, void 0].map((source) => {
    const variable = switchOf(source?.name ?? "commands");
    const task = source ? `Runs the source "${source.name}" daily` : 'Carries out a "/monitor" reply';
    return {
      source,
      model: workflowPath(source ? modelName(source.settings) : "commands"),
      title: titleOf(source),
      variable,
      heading: `# ${task}, once the repository variable ${variable} is "on".`
    };
  });
}
function renamings({ name, settings }, config) {
  const model = modelName(settings);
  return [
    [`vars.${switchOf(model)}`, `vars.${switchOf(name)}`],
    [`: aurora-monitor-${model}-`, `: aurora-monitor-${name}-`],
    [`${configSchema.parse({}).cache.path}/${model}`, `${config.cache.path}/${name}`],
    [`'${DEFAULT_INBOX_LABEL}')`, `'${inboxLabel(settings).replaceAll("'", "''")}')`]
  ];
}
function fittedWorkflow(template, { source, title, heading }, layout) {
  const { config, configPath, actionFolder } = layout;
  const inputs = [source ? `source: ${scalar(source.name)}` : "mode: commands"];
  if (configPath !== DEFAULT_CONFIG_PATH) inputs.push(`config: ${scalar(configPath)}`);
  const body = (source ? renamings(source, config) : []).reduce((text, [from, to]) => text.split(from).join(to), template).replace("uses: ./ ", () => `uses: ./${actionFolder} `).replace(/^(#.*\n)+/, "").replace(/^name: .*/, () => `name: ${title}`).replace(
    /^( +)(?:source: .*|mode: commands)/m,
    (_, indent) => inputs.map((input) => indent + input).join("\n")
  );
  return `${heading}
${body}`;
}
function issueFormText(form, settings) {
  const label = inboxLabel(settings);
  return label === DEFAULT_INBOX_LABEL ? form : form.replace(/^labels: .*/m, () => `labels: [${JSON.stringify(label)}]`);
}

// src/commands/init/jekyll.ts
var JEKYLL_EXCLUDES = [
  "Gemfile",
  "Gemfile.lock",
  "node_modules",
  "vendor/bundle/",
  "vendor/cache/",
  "vendor/gems/",
  "vendor/ruby/"
];
var EXCLUDE_KEY = /^exclude *:[ \t]*/m;
var siteSchema = looseObject({ source: string().nullish(), exclude: array(unknown()).nullish() });
function parseSite(text) {
  try {
    return siteSchema.parse(loadAll(text, { json: true })[0] ?? {});
  } catch {
    return void 0;
  }
}
function jekyllFileIn(root) {
  const file = ["_config.yml", "_config.yaml", "_config.toml"].find((name) => isTaken(root, name));
  if (file)
    return isTaken(root, "_toc.yml") || /^source_dir:/m.test(textAt(root, file) ?? "") ? void 0 : file;
  const isOnPages = isTaken(root, "CNAME") && !isTaken(root, ".nojekyll");
  const usesGem = /\b(?:jekyll|github-pages)\b/.test(textAt(root, "Gemfile") ?? "") && !isTaken(root, "docs/_config.yml");
  return isOnPages || usesGem ? "_config.yml" : void 0;
}
function exposedPaths({ config, actionFolder }, written, source) {
  const stored = [config.state.path, `${posix3.dirname(config.state.path)}/evidence/`];
  const paths = [...written, ...config.state.branch ? [] : stored, `${config.cache.path}/`].map((path) => {
    const normal = posix3.normalize(path);
    const folder = [`${PRESET_FOLDER}/`, posix3.join(actionFolder, "action/")].find(
      (own) => normal.startsWith(own)
    );
    return folder ?? normal;
  });
  const prefix = posix3.join(source, "/").replace(/^\.?\//, "");
  const inSite = paths.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  return [...new Set(inSite)].filter((path) => !/^\/|(?:^|\/)[._]/.test(path));
}
function withExcluded(text, paths) {
  const key = EXCLUDE_KEY.exec(text);
  const items = (all, indent2 = "  ") => all.map((path) => `
${indent2}- ${scalar(path)}`).join("");
  if (!key) return `${text.trimEnd()}

exclude:${items([...JEKYLL_EXCLUDES, ...paths])}
`.trimStart();
  const [head2, rest2] = [text.slice(0, key.index + key[0].length), text.slice(key.index + key[0].length)];
  const bracket = /^\s*\[/.exec(rest2)?.[0];
  if (bracket)
    return `${head2}${bracket}${paths.map((path) => `${JSON.stringify(path)}, `).join("")}${rest2.slice(bracket.length)}`;
  const indent = /^(?:#.*)?(?:\n *(?:#.*)?)*?\n( *)- /.exec(rest2)?.[1];
  return head2 + rest2.replace(/^.*/, (comment) => comment + items(paths, indent));
}
function jekyllChanges(root, layout, written) {
  const path = jekyllFileIn(root);
  if (!path) return [];
  const before = textAt(root, path) ?? "";
  const site = parseSite(before);
  const excluded = site?.exclude ?? [];
  const isExcluded = (ours) => excluded.includes(ours) || excluded.includes(ours.replace(/\/$/, ""));
  const missing = exposedPaths(layout, written, site?.source ?? ".").filter((ours) => !isExcluded(ours));
  if (missing.length === 0) return [];
  const text = withExcluded(before, missing);
  const after = parseSite(text);
  const isSound = site && after && [...missing, ...excluded].every((entry) => after.exclude?.includes(entry)) && isDeepStrictEqual2({ ...site, exclude: [] }, { ...after, exclude: [] });
  const list2 = missing.join(", ");
  if (!isTaken(root, path))
    return [{ path, outcome: "written", text, note: `It keeps ${list2} out of the Jekyll site.` }];
  if (isSound && isPlainFile(root, path) && !path.endsWith(".toml"))
    return [
      { path, outcome: "updated", text, note: `Its "exclude" now keeps ${list2} out of the Jekyll site.` }
    ];
  return [{ path, outcome: "kept", note: `Add ${list2} to its "exclude" by hand, or Jekyll publishes them.` }];
}

// src/commands/init/next-steps.ts
import { posix as posix5 } from "node:path";

// src/commands/init/project.ts
import { posix as posix4, resolve as resolve10 } from "node:path";

// src/manual/survey.ts
var TASK_WORDS = /(?<![a-z])(?:TO[ -]?DO|FIX ?ME|XXX|TBD)(?![a-z])/gi;
var CHECK_WORDS = /\b(?:VERIFY|CONFIRM|CHECK)(?=:)|(?<=(?:<!--|\{\/\*) ?)(?:[Vv]erify|[Cc]onfirm)\b/g;
var DOUBT_WORDS = new RegExp(
  `(?<![a-z])(?:${[
    "un(?:verified|confirmed|tested|sourced)",
    "not (?:yet )?(?:verified|confirmed|tested)",
    "to be (?:verified|confirmed|checked|tested)",
    "needs? (?:a )?(?:verification|verifying|confirmation|confirming|checking|testing|citations?|sources?|fact[- ]check(?:ing)?)",
    "(?:citations?|sources?|verification|confirmation|testing|fact[- ]check) needed",
    "(?:citation|source) required",
    "dubious|speculative|speculation|TBC"
  ].join("|")})(?![a-z])`,
  "gi"
);
var MOST_WORDS = 20;
function examplesWith(word) {
  const comment = `<!-- ${word} -->`;
  if (/^(?:verify|confirm|check)$/i.test(word)) return [comment, `${word}:`];
  const brackets = [`(${word})`, `[${word}]`, `{{${word}}}`, `<sup>${word}</sup>`];
  return [`:::warning ${word}`, comment, ...brackets, `${word}:`];
}
function candidateWords(pages) {
  const found = pages.flatMap(
    ([, source]) => [TASK_WORDS, CHECK_WORDS, DOUBT_WORDS].flatMap((words) => source.match(words) ?? [])
  );
  return ranked(
    found.map((word) => isTaskWord(word) || /^tbc$/i.test(word) ? word.toUpperCase() : word.toLowerCase())
  ).slice(0, MOST_WORDS).map(([word]) => word);
}
function ranked(values) {
  const counts = /* @__PURE__ */ new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one);
}
function definesTerm({ form, start }, source) {
  return form.shape === "bare" && !isTaskWord(form.word) && /(?:[-*+.] |\| ?)$/.test(source.slice(Math.max(0, start - 2), start));
}
function surveyMarkers(pages) {
  const read = (markers) => manualFrom(pages, manualSettings.parse({ markers }));
  const candidates = candidateWords(pages).flatMap(examplesWith);
  const tried = candidates.length > 0 ? read(candidates).pages : [];
  const used = tried.flatMap(
    ({ markers, source }) => markers.filter((marker) => marker.claim && !definesTerm(marker, source))
  );
  const prefixed = new Set(used.filter(({ raw }) => /\bGH-\d/.test(raw)).map(({ form }) => form.example));
  const examples = used.map(
    ({ form: { example, word } }) => prefixed.has(example) ? example.replace(word, `${word} GH-12`) : example
  );
  const { claims, pages: final } = read(
    [...new Set(examples)].sort((one, other) => Number(one.endsWith(":")) - Number(other.endsWith(":")))
  );
  const inUse = final.flatMap(
    ({ markers }) => markers.flatMap(({ claim, form }) => claim ? form.example : [])
  );
  return {
    forms: ranked(inUse).map(([example, count]) => ({ example, count })),
    claims,
    chores: tried.flatMap(({ unusedMarkers }) => unusedMarkers.filter(({ listsWork }) => listsWork)).length
  };
}
var FOOTNOTES = { inText: "[^$number]", entry: "[^$number]: $source" };
var LATEX = {
  inText: String.raw`\hyperlink{ref-$section-$number}{[$label]}`,
  entry: String.raw`\hypertarget{ref-$section-$number}{[$label]}. $source`
};
var LIST = /^#{1,6} (References|Bibliography|Sources|Citations|Footnotes|Notes) *\n((?:(?!#).*(?:\n|$(?![^])))*)/im;
var ANCHOR = String.raw`<a (?:id|name)="[a-z_-]*\d+"></a> ?`;
var NUMBERED_ENTRY = new RegExp(
  String.raw`^(?:[-*] )?(?:${ANCHOR})?(?:\\?\[\d+\\?\]\.?|\d+\.) (?:${ANCHOR})?`,
  "gm"
);
var NUMBERED_MARK = /(?:<sup>)?(?:\[\\?\[?\d+\\?\]?\]\(#[a-z_-]*\d+\)|(?<![\w\]])\\?\[\d+\\?\](?![(:]))(?:<\/sup>)?/g;
function numberedForm(pages) {
  const lists = pages.flatMap(([, source]) => {
    const list2 = LIST.exec(source);
    const marks = list2 ? source.slice(0, list2.index).replace(/`[^`]*`/g, "").match(NUMBERED_MARK) ?? [] : [];
    const entries = marks.length > 0 ? list2?.[2]?.match(NUMBERED_ENTRY) ?? [] : [];
    return entries.length > 0 ? { heading: list2?.[1] ?? "", marks, entries } : [];
  });
  const commonest = (texts) => ranked(texts.map((text) => text.replace(/\d+/g, "$number")))[0];
  const [mark2, entry] = [
    commonest(lists.flatMap(({ marks }) => marks)),
    commonest(lists.flatMap(({ entries }) => entries))
  ];
  if (!mark2 || !entry) return [];
  return [
    {
      inText: mark2[0],
      entry: `${entry[0]}$source`,
      count: entry[1],
      heading: commonest(lists.map(({ heading }) => heading))?.[0]
    }
  ];
}
function surveyCitations(pages) {
  const uses = (entry) => pages.reduce((sum, [, source]) => sum + (source.match(entry)?.length ?? 0), 0);
  const footnotes = { ...FOOTNOTES, count: uses(/^\[\^[^\]\s]+\]:/gm) };
  const others = [{ ...LATEX, count: uses(/^\\hypertarget\{ref-/gm) }, ...numberedForm(pages)];
  return others.reduce((best, form) => form.count > best.count ? form : best, footnotes);
}

// src/commands/init/project.ts
var MKDOCS = /^mkdocs\.ya?ml$/;
var GENERATORS = [
  [/^book\.toml$/, /^src *= *["']([^"'\n]+)/m, "src"],
  [MKDOCS, /^docs_dir: *["']?([^"'#\n]+)/m, "docs"],
  [/^docusaurus\.config\.[cm]?[jt]s$/, /\bdocs: *\{[^{}]*?\bpath: *["']([^"'\n]+)/, "docs"],
  [/^hugo\.(?:toml|ya?ml)$|^config\.toml$/, /^contentDir *[=:] *["']?([^"'#\n]+)/m, "content"],
  [/^astro\.config\.m?[jt]s$/, void 0, "src/content/docs"],
  [/^\.(?:vite|vue)press$/, void 0, "."]
];
function nearPaths(root) {
  const names = namesIn(root, "");
  const folders = names.filter((name) => !name.startsWith(".") && name !== "node_modules");
  return [...names, ...folders.flatMap((folder) => namesIn(root, folder).map((name) => `${folder}/${name}`))];
}
function pagesFolderIn(root) {
  const folders = nearPaths(root).flatMap((path) => {
    const [, setting, usual] = GENERATORS.find(([file]) => file.test(posix4.basename(path))) ?? [];
    const folder = setting?.exec(textAt(root, path) ?? "")?.[1]?.trim() ?? usual;
    return folder === void 0 ? [] : posix4.join(posix4.dirname(path), folder, ".");
  });
  const isPagesSite = isTaken(root, "docs/_config.yml") && !isTaken(root, "_config.yml");
  return folders.find((folder) => !folder.startsWith("..") && isTaken(root, folder)) ?? (isPagesSite ? "docs" : ".");
}
function mkdocsWithoutFootnotes(root) {
  const switchesOn = /^[^#\n]*(?:\bfootnotes|[\s.[]extra)\b(?!:)|^[ -]+(?:markdown\.extensions\.)?footnotes:/m;
  return nearPaths(root).find(
    (path) => MKDOCS.test(posix4.basename(path)) && !switchesOn.test(textAt(root, path) ?? "")
  );
}
function survey(root, folder) {
  let pages = [];
  let problem;
  try {
    pages = readPages(resolve10(root, folder.replaceAll("\\", "/")), manualSettings.parse({}).exclude);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    problem = error.message;
  }
  return { folder, pages: pages.length, ...surveyMarkers(pages), citation: surveyCitations(pages), problem };
}
function describeSurvey({
  folder,
  pages,
  forms,
  claims,
  chores,
  citation,
  problem
}) {
  if (problem) return [problem];
  const untracked = claims.filter(({ issues }) => issues.length === 0).length;
  const found = `${counted(pages, "page")} in ${folder === "." ? "the root" : folder}`;
  return [
    forms.length > 0 ? `Found ${counted(claims.length, "claim")} on the ${found}, with these markers:` : `Found no marker on the ${found}. Mark a statement like "(unverified #12)", or set manual.markers.`,
    ...forms.map(({ example, count }) => `- ${example} (${count})`),
    chores > 0 && `Left out, as they only list work to do: ${counted(chores, "note")}.`,
    untracked > 0 && `Claims that name no issue: ${untracked}. So issues.required is false.`,
    citation.count > 0 ? `Citations take the form ${citation.inText}, like the pages' own ${counted(citation.count, "reference")}.` : "Citations will be Markdown footnotes, as the pages have no references yet."
  ].filter((line) => typeof line === "string");
}

// src/commands/init/next-steps.ts
var COMMIT = "Commit and push these files.";
var hasHistory = ({ source }) => source !== void 0 && !SOURCE_TYPES[source.settings.type]?.startsWithoutBackfill;
function startingSteps(workflows) {
  const names = workflows.filter(hasHistory).map(({ shownAs, path }) => `"${shownAs}" (${posix5.basename(path)})`);
  return [
    names.length > 0 && `On the Actions tab, start these workflows once with the mode "backfill": ${names.join(", ")}.`,
    workflows.length > 0 && `Switch each workflow on by setting its repository variable to "on" (Settings > Secrets and variables > Actions): ${workflows.map(({ variable }) => variable).join(", ")}.`
  ];
}
function stepsAfterUpdate({ config, configPath }, added) {
  return [
    !config.settle.pull_requests && `${configPath} is unchanged. For citations by pull request, set settle.pull_requests in it.`,
    COMMIT,
    ...startingSteps(added)
  ].filter((step) => typeof step === "string");
}
function nextSteps(root, { config, configPath }, workflows) {
  const sources = workflows.flatMap(({ source }) => source ?? []);
  const mkdocs = usesFootnotes(config.citation) && mkdocsWithoutFootnotes(root);
  const configFlag = configPath === DEFAULT_CONFIG_PATH ? "" : ` --config ${configPath}`;
  const ofSource = sources.flatMap(({ name, settings }) => {
    const secrets = SOURCE_TYPES[settings.type]?.secrets?.join(" and ");
    if (settings.type === "inbox") return `For ${name}, create the label "${inboxLabel(settings)}".`;
    if (settings.type === "youtube")
      return `For ${name}, add channels with "aurora-monitor channels add CHANNEL${configFlag}". The secret ${secrets ?? ""} is optional.`;
    return secrets ? `For ${name}, add ${secrets} to the repository's secrets. It is off until then.` : [];
  });
  return [
    !workflows.some(hasHistory) && `To watch a forum, videos or a feed, add it under "sources:" in ${configPath}, and run "aurora-monitor init${configFlag}" again.`,
    `Switch on Discussions (Settings > General > Features), and create the open-ended category "${config.digest.category}".`,
    config.settle.pull_requests && 'Tick "Allow GitHub Actions to create and approve pull requests" (Settings > Actions > General).',
    mkdocs && `Add "footnotes" to markdown_extensions in ${mkdocs}. Without it, MkDocs shows a citation as typed.`,
    `Give ${config.issues.required ? "the" : "any"} issues that track claims the label "${config.issues.label}".`,
    ...ofSource,
    `With GITHUB_TOKEN and GITHUB_REPOSITORY set, run "aurora-monitor doctor${configFlag}".`,
    COMMIT,
    ...startingSteps(workflows)
  ].filter((step) => typeof step === "string");
}

// src/commands/init/placement.ts
var WORKFLOWS = ".github/workflows";
var SPARE_ACTION_FOLDER = ".github/actions/aurora-monitor";
var CALLS_US = /^ +group: aurora-monitor *$|\buses: \S*aurora-monitor(?:@|\s)/m;
var REMOTE_ACTION = /\buses: ([\w.-]+\/[\w./-]+@\S+).*\n +with:\n(?: +\w.*\n)*? +(?:source|mode): /;
function actionFolderIn(root) {
  if (/^name: aurora-monitor$/m.test(textAt(root, "action.yml") ?? "")) return "";
  const isForeign2 = (path) => isTaken(root, path) && textAt(root, path) !== shipped(path);
  const isInUse = ["action.yml", "action.yaml", SPARE_ACTION_FOLDER].some((path) => isTaken(root, path)) || textAt(root, "action") !== void 0 || bundleFiles().some(isForeign2);
  return isInUse ? SPARE_ACTION_FOLDER : "";
}
function isOurs(text, { source, heading }) {
  const [key, value] = source ? ["source", source.name] : ["mode", "commands"];
  const input = new RegExp(`^ +${key}: (["']?)${escapeRegExp(value)}\\1 *(?:#.*)?$`, "m");
  return text.startsWith(heading) || CALLS_US.test(text) && input.test(text);
}
var nameIn = (text = "") => /^name: *(["']?)(.*?)\1 *$/m.exec(text)?.[2];
function placeWorkflows(root, workflows) {
  const paths = namesIn(root, WORKFLOWS).filter((name) => /\.ya?ml$/i.test(name)).map((name) => `${WORKFLOWS}/${name}`);
  const texts = new Map(paths.map((path) => [path, textAt(root, path) ?? ""]));
  const stem = (path) => path.toLowerCase().replace(/\.ya?ml$/, "");
  const taken = new Set(paths.map(stem));
  return workflows.map((workflow) => {
    const name = workflow.source?.name ?? "commands";
    const usual = workflowPath(name);
    const own = [usual, ...paths].find((path2) => isOurs(texts.get(path2) ?? "", workflow));
    let path = own ?? usual;
    for (let attempt = 1; !own && taken.has(stem(path)); attempt++)
      path = `${WORKFLOWS}/aurora-monitor-${name}${attempt > 1 ? `-${attempt}` : ""}.yml`;
    taken.add(stem(path));
    const isTitleTaken = paths.some(
      (other) => other !== own && nameIn(texts.get(other))?.toLowerCase() === workflow.title.toLowerCase()
    );
    const isMoved = path.startsWith(`${WORKFLOWS}/aurora-monitor-`);
    const title = isTitleTaken || isMoved ? `${workflow.title} (aurora-monitor)` : workflow.title;
    return { ...workflow, title, path, shownAs: nameIn(texts.get(path)) ?? title };
  });
}
function remoteActionIn(root, workflows) {
  const uses = workflows.flatMap(({ path }) => textAt(root, path) ?? []).map((text) => REMOTE_ACTION.exec(text)?.[1]);
  return uses.includes(void 0) ? void 0 : uses[0];
}

// src/commands/init/plan.ts
import { posix as posix7 } from "node:path";

// src/commands/init/files.ts
import { posix as posix6 } from "node:path";

// src/commands/init/first-release.json
var first_release_default = {
  ".github/ISSUE_TEMPLATE/monitor-inbox.yml": [
    "# The monitor finds the fields by their labels. GitHub gives the issue its label only if that label exists.",
    "name: Evidence for the manual",
    "description: Hand in something that you read elsewhere and that confirms or corrects the manual",
    "title: 'Evidence: '",
    "labels: [monitor-inbox]",
    "body:",
    "  - type: markdown",
    "    attributes:",
    "      value: >-",
    "        The monitor compares the passage with the manual, answers here and closes this issue.",
    "        What you enter is public and may be kept in this repository's history.",
    "        For words from a closed place, such as a Discord server, ask their author first.",
    "  - type: input",
    "    id: link",
    "    attributes:",
    "      label: Link",
    "      description: The address of the very post, comment or message. For a video, include the time.",
    "      placeholder: https://",
    "    validations:",
    "      required: true",
    "  - type: input",
    "    id: author",
    "    attributes:",
    "      label: Author",
    "      description: Who wrote or said it, by their user name there.",
    "    validations:",
    "      required: true",
    "  - type: input",
    "    id: date",
    "    attributes:",
    "      label: Date",
    "      description: When they did.",
    "      placeholder: YYYY-MM-DD",
    "    validations:",
    "      required: true",
    "  - type: textarea",
    "    id: passage",
    "    attributes:",
    "      label: Passage",
    "      description: Their exact words, with none of yours. A few sentences are enough.",
    "      render: text",
    "    validations:",
    "      required: true",
    ""
  ],
  ".github/workflows/discord-monitor.yml": [
    "name: Discord monitor",
    "",
    "on:",
    "  schedule:",
    "    - cron: '19 11 * * *'",
    "  workflow_dispatch:",
    "    inputs:",
    "      mode:",
    "        description: Read what is new, or walk the history once",
    "        type: choice",
    "        options: [steady-state, backfill]",
    "        default: steady-state",
    "      dry-run:",
    "        description: Print what would be posted, and write nothing",
    "        type: boolean",
    "        default: false",
    "",
    "permissions:",
    "  contents: write",
    "  issues: write",
    "  discussions: write",
    "",
    "concurrency:",
    "  group: aurora-monitor",
    "  queue: max",
    "",
    "jobs:",
    "  monitor:",
    "    if: vars.DISCORD_MONITOR == 'on' || github.event_name == 'workflow_dispatch'",
    "    runs-on: ubuntu-latest",
    "    timeout-minutes: 60",
    "    steps:",
    "      - uses: actions/checkout@v7",
    "        with:",
    "          persist-credentials: false",
    "      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action",
    "        with:",
    "          source: discord",
    "          mode: ${{ inputs.mode || 'steady-state' }}",
    "          dry-run: ${{ inputs.dry-run || false }}",
    "        env:",
    "          DISCORD_BOT_TOKEN: ${{ secrets.DISCORD_BOT_TOKEN }}",
    ""
  ],
  ".github/workflows/feed-monitor.yml": [
    "name: Feed monitor",
    "",
    "on:",
    "  schedule:",
    "    - cron: '23 12 * * *'",
    "  workflow_dispatch:",
    "    inputs:",
    "      mode:",
    "        description: Read what is new, or walk the history once",
    "        type: choice",
    "        options: [steady-state, backfill]",
    "        default: steady-state",
    "      dry-run:",
    "        description: Print what would be posted, and write nothing",
    "        type: boolean",
    "        default: false",
    "",
    "permissions:",
    "  contents: write",
    "  issues: write",
    "  discussions: write",
    "",
    "concurrency:",
    "  group: aurora-monitor",
    "  queue: max",
    "",
    "jobs:",
    "  monitor:",
    "    if: vars.FEED_MONITOR == 'on' || github.event_name == 'workflow_dispatch'",
    "    runs-on: ubuntu-latest",
    "    timeout-minutes: 60",
    "    steps:",
    "      - uses: actions/checkout@v7",
    "        with:",
    "          persist-credentials: false",
    "      - uses: actions/cache/restore@v5",
    "        with:",
    "          path: .aurora-monitor-cache/feed",
    "          key: aurora-monitor-feed-${{ github.run_id }}-${{ github.run_attempt }}",
    "          restore-keys: aurora-monitor-feed-",
    "      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action",
    "        with:",
    "          source: feed",
    "          mode: ${{ inputs.mode || 'steady-state' }}",
    "          dry-run: ${{ inputs.dry-run || false }}",
    "      # Also after a failed run, which has still read and saved what it could.",
    "      - uses: actions/cache/save@v5",
    "        if: always() && hashFiles('.aurora-monitor-cache/feed/**') != ''",
    "        with:",
    "          path: .aurora-monitor-cache/feed",
    "          key: aurora-monitor-feed-${{ github.run_id }}-${{ github.run_attempt }}",
    ""
  ],
  ".github/workflows/forum-monitor.yml": [
    "name: Forum monitor",
    "",
    "on:",
    "  schedule:",
    "    - cron: '7 8 * * *'",
    "  workflow_dispatch:",
    "    inputs:",
    "      mode:",
    "        description: Read what is new, or walk the history once",
    "        type: choice",
    "        options: [steady-state, backfill]",
    "        default: steady-state",
    "      dry-run:",
    "        description: Print what would be posted, and write nothing",
    "        type: boolean",
    "        default: false",
    "",
    "permissions:",
    "  contents: write",
    "  issues: write",
    "  discussions: write",
    "",
    "concurrency:",
    "  group: aurora-monitor",
    "  queue: max",
    "",
    "jobs:",
    "  monitor:",
    "    if: vars.FORUM_MONITOR == 'on' || github.event_name == 'workflow_dispatch'",
    "    runs-on: ubuntu-latest",
    "    timeout-minutes: 60",
    "    steps:",
    "      - uses: actions/checkout@v7",
    "        with:",
    "          persist-credentials: false",
    "      - uses: actions/cache/restore@v5",
    "        with:",
    "          path: .aurora-monitor-cache/forum",
    "          key: aurora-monitor-forum-${{ github.run_id }}-${{ github.run_attempt }}",
    "          restore-keys: aurora-monitor-forum-",
    "      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action",
    "        with:",
    "          source: forum",
    "          mode: ${{ inputs.mode || 'steady-state' }}",
    "          dry-run: ${{ inputs.dry-run || false }}",
    "      # Also after a failed run, which has still read and saved what it could.",
    "      - uses: actions/cache/save@v5",
    "        if: always() && hashFiles('.aurora-monitor-cache/forum/**') != ''",
    "        with:",
    "          path: .aurora-monitor-cache/forum",
    "          key: aurora-monitor-forum-${{ github.run_id }}-${{ github.run_attempt }}",
    ""
  ],
  ".github/workflows/inbox-monitor.yml": [
    "name: Inbox monitor",
    "",
    "on:",
    "  issues:",
    "    types: [opened, labeled, edited, reopened]",
    "  repository_dispatch:",
    "    types: [monitor-inbox]",
    "  # For the digest, and for whatever an earlier run had to leave.",
    "  schedule:",
    "    - cron: '29 13 * * *'",
    "  workflow_dispatch:",
    "    inputs:",
    "      dry-run:",
    "        description: Print what would be posted, and write nothing",
    "        type: boolean",
    "        default: false",
    "",
    "permissions:",
    "  contents: write",
    "  issues: write",
    "  discussions: write",
    "",
    "jobs:",
    "  monitor:",
    "    if: >-",
    "      (vars.INBOX_MONITOR == 'on' || github.event_name == 'workflow_dispatch') &&",
    "      (github.event_name != 'issues' || contains(github.event.issue.labels.*.name, 'monitor-inbox'))",
    "    # On the job, so that events of other issues take no place in the queue.",
    "    concurrency:",
    "      group: aurora-monitor",
    "      queue: max",
    "    runs-on: ubuntu-latest",
    "    timeout-minutes: 60",
    "    steps:",
    "      - uses: actions/checkout@v7",
    "        with:",
    "          persist-credentials: false",
    "      - uses: actions/cache/restore@v5",
    "        with:",
    "          path: .aurora-monitor-cache/inbox",
    "          key: aurora-monitor-inbox-${{ github.run_id }}-${{ github.run_attempt }}",
    "          restore-keys: aurora-monitor-inbox-",
    "      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action",
    "        with:",
    "          source: inbox",
    "          dry-run: ${{ inputs.dry-run || false }}",
    "      # Also after a failed run, which has still read and saved what it could.",
    "      - uses: actions/cache/save@v5",
    "        if: always() && hashFiles('.aurora-monitor-cache/inbox/**') != ''",
    "        with:",
    "          path: .aurora-monitor-cache/inbox",
    "          key: aurora-monitor-inbox-${{ github.run_id }}-${{ github.run_attempt }}",
    ""
  ],
  ".github/workflows/reddit-monitor.yml": [
    "name: Reddit monitor",
    "",
    "on:",
    "  schedule:",
    "    - cron: '13 10 * * *'",
    "  workflow_dispatch:",
    "    inputs:",
    "      mode:",
    "        description: Read what is new, or walk the history once",
    "        type: choice",
    "        options: [steady-state, backfill]",
    "        default: steady-state",
    "      dry-run:",
    "        description: Print what would be posted, and write nothing",
    "        type: boolean",
    "        default: false",
    "",
    "permissions:",
    "  contents: write",
    "  issues: write",
    "  discussions: write",
    "",
    "concurrency:",
    "  group: aurora-monitor",
    "  queue: max",
    "",
    "jobs:",
    "  monitor:",
    "    if: vars.REDDIT_MONITOR == 'on' || github.event_name == 'workflow_dispatch'",
    "    runs-on: ubuntu-latest",
    "    timeout-minutes: 60",
    "    steps:",
    "      - uses: actions/checkout@v7",
    "        with:",
    "          persist-credentials: false",
    "      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action",
    "        with:",
    "          source: reddit",
    "          mode: ${{ inputs.mode || 'steady-state' }}",
    "          dry-run: ${{ inputs.dry-run || false }}",
    "        env:",
    "          REDDIT_CLIENT_ID: ${{ secrets.REDDIT_CLIENT_ID }}",
    "          REDDIT_CLIENT_SECRET: ${{ secrets.REDDIT_CLIENT_SECRET }}",
    ""
  ],
  ".github/workflows/youtube-monitor.yml": [
    "name: YouTube monitor",
    "",
    "on:",
    "  schedule:",
    "    - cron: '11 9 * * *'",
    "  workflow_dispatch:",
    "    inputs:",
    "      mode:",
    "        description: Read what is new, or walk the history once",
    "        type: choice",
    "        options: [steady-state, backfill]",
    "        default: steady-state",
    "      dry-run:",
    "        description: Print what would be posted, and write nothing",
    "        type: boolean",
    "        default: false",
    "",
    "permissions:",
    "  contents: write",
    "  issues: write",
    "  discussions: write",
    "",
    "concurrency:",
    "  group: aurora-monitor",
    "  queue: max",
    "",
    "jobs:",
    "  monitor:",
    "    if: vars.YOUTUBE_MONITOR == 'on' || github.event_name == 'workflow_dispatch'",
    "    runs-on: ubuntu-latest # YouTube usually refuses yt-dlp here; a self-hosted runner fares better",
    "    timeout-minutes: 120",
    "    steps:",
    "      - uses: actions/checkout@v7",
    "        with:",
    "          persist-credentials: false",
    "      - uses: actions/cache/restore@v5",
    "        with:",
    "          path: .aurora-monitor-cache/youtube",
    "          key: aurora-monitor-youtube-${{ github.run_id }}-${{ github.run_attempt }}",
    "          restore-keys: aurora-monitor-youtube-",
    "      # Not pinned: YouTube changes, and an old yt-dlp stops working. Without it, videos wait for a later run.",
    "      - name: Install a current yt-dlp",
    "        continue-on-error: true",
    "        run: |",
    '          python3 -m venv "$RUNNER_TEMP/yt-dlp"',
    `          "$RUNNER_TEMP/yt-dlp/bin/pip" install --quiet --upgrade 'yt-dlp[default]'`,
    '          echo "$RUNNER_TEMP/yt-dlp/bin" >> "$GITHUB_PATH"',
    "      # yt-dlp runs YouTube's scripts with Node 22 or later.",
    "      - uses: actions/setup-node@v6",
    "        with:",
    "          node-version: 24",
    "          package-manager-cache: false",
    "      - uses: ./ # or OWNER/REPOSITORY@REF, without the copy of the Action",
    "        with:",
    "          source: youtube",
    "          mode: ${{ inputs.mode || 'steady-state' }}",
    "          dry-run: ${{ inputs.dry-run || false }}",
    "        env:",
    "          YOUTUBE_API_KEY: ${{ secrets.YOUTUBE_API_KEY }} # optional",
    "      # Also after a failed run, which has still read and saved what it could.",
    "      - uses: actions/cache/save@v5",
    "        if: always() && hashFiles('.aurora-monitor-cache/youtube/**') != ''",
    "        with:",
    "          path: .aurora-monitor-cache/youtube",
    "          key: aurora-monitor-youtube-${{ github.run_id }}-${{ github.run_attempt }}",
    ""
  ],
  "action.yml": [
    "name: aurora-monitor",
    "description: Watches forums, videos and chat for evidence on the unverified claims of a Markdown manual",
    "branding:",
    "  icon: eye",
    "  color: purple",
    "",
    "inputs:",
    "  github-token:",
    "    description: A token with write access to contents, issues and discussions",
    "    default: ${{ github.token }}",
    "  mode:",
    "    description: '`steady-state` reads what is new; `backfill` walks the history once and never comments'",
    "    default: steady-state",
    "  source:",
    "    description: The names of the sources to run, separated by commas; all enabled ones when empty",
    "    default: ''",
    "  config:",
    "    description: The configuration file",
    "    default: aurora-monitor/config.yaml",
    "  dry-run:",
    "    description: Print what would be posted, and write nothing",
    "    default: 'false'",
    "  fixtures:",
    "    description: A folder of recorded responses to read in place of the network; implies `dry-run`",
    "    default: ''",
    "",
    "outputs:",
    "  scanned:",
    "    description: The posts, videos and messages read",
    "  matched:",
    "    description: The new High and Medium matches",
    "  triaged:",
    "    description: The new triage entries",
    "  digest-url:",
    "    description: The address of the last digest or report that this run posted, or empty",
    "",
    "runs:",
    "  using: node24",
    "  main: action/index.mjs",
    ""
  ],
  "action/cli.mjs": "20e9a0fb0e473641",
  "action/index.mjs": "c2dcb10c8d653f05",
  "aurora-monitor/config.schema.json": "0a7c1c8a549f740e"
};

// src/commands/init/originals.ts
var ORIGINALS_PATH = ".github/aurora-monitor-originals.json";
var ABOUT = 'Written by "aurora-monitor init". With it, "init --update" keeps your edits to these files.';
var filesSchema = record(string(), union([string(), array(string())]));
var FIRST_RELEASE = first_release_default;
var hashOf = (text) => shortHash(16, text);
function textOf(original) {
  return Array.isArray(original) ? original.join("\n") : original;
}
function readOriginals(root) {
  const text = textAt(root, ORIGINALS_PATH);
  try {
    return text === void 0 ? {} : object({ files: filesSchema }).parse(JSON.parse(text)).files;
  } catch {
    throw new SetupError(
      `${ORIGINALS_PATH} is damaged. Restore it from git, or delete it. Nothing was written.`
    );
  }
}
function originalsText(files) {
  const sorted = Object.entries(files).sort(([one], [other]) => one < other ? -1 : 1);
  return `${JSON.stringify({ about: ABOUT, files: Object.fromEntries(sorted) }, void 0, 2)}
`;
}

// src/commands/init/files.ts
function copied(key, path, isGenerated) {
  return { key, path, text: shipped(key), isGenerated, first: textOf(FIRST_RELEASE[key]) };
}
function schemaFile({ configPath }) {
  return copied(`${PRESET_FOLDER}/${SCHEMA_FILE}`, posix6.join(posix6.dirname(configPath), SCHEMA_FILE), true);
}
function actionFiles({ actionFolder }) {
  return ["action.yml", ...bundleFiles()].map(
    (key) => copied(key, posix6.join(actionFolder, key), key !== "action.yml")
  );
}
function workflowFiles(workflow, layout) {
  const { source, model, path } = workflow;
  const old = textOf(FIRST_RELEASE[model]);
  const file = {
    key: source ? `workflow of ${source.name}` : "workflow for commands",
    path,
    text: fittedWorkflow(shipped(model), workflow, layout),
    first: old && fittedWorkflow(old, { ...workflow, title: titleOf(source) }, layout)
  };
  if (source?.settings.type !== "inbox") return [file];
  const form = copied(ISSUE_FORM, ISSUE_FORM, false);
  const fit = (text = "") => issueFormText(text, source.settings);
  return [file, { ...form, text: fit(form.text), first: fit(form.first) }];
}

// src/commands/init/merge.ts
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";
function hunksOf(base, changed2) {
  const hunks = [];
  let at = 0;
  for (const { added, removed, value } of diffArrays(base, changed2.split("\n"))) {
    if (added || removed) {
      if (hunks.at(-1)?.end !== at) hunks.push({ start: at, end: at, lines: [] });
      const hunk = hunks.at(-1);
      if (hunk && added) hunk.lines.push(...value);
      else if (hunk) hunk.end += value.length;
    }
    if (!added) at += value.length;
  }
  return hunks;
}
var overlap = (one, other) => one.start < other.end && other.start < one.end;
function merge(base, theirs, ours) {
  const lines = base.split("\n");
  const edits = hunksOf(lines, theirs);
  const news = hunksOf(lines, ours).filter((hunk) => !edits.some((edit) => isDeepStrictEqual3(edit, hunk)));
  const clashing = news.filter((hunk) => edits.some((edit) => overlap(edit, hunk)));
  const hunks = [...news.filter((hunk) => !clashing.includes(hunk)), ...edits];
  for (const { start, end, lines: added } of hunks.sort(
    (one, other) => other.start - one.start || other.end - one.end
  ))
    lines.splice(start, end - start, ...added);
  const has = new Set(lines.map((line) => line.trim()));
  const dropped = clashing.flatMap((hunk) => hunk.lines.map((line) => line.trim())).filter((line) => !has.has(line));
  return { text: lines.join("\n"), dropped };
}

// src/commands/init/plan.ts
var START_ANEW = 'For a new one, delete it, run "init" again and redo your edits.';
function unlessThere(root, path, text, note) {
  if (!isTaken(root, path)) return { path, outcome: "written", text };
  return textAt(root, path) === text ? { path, outcome: "same" } : { path, outcome: "kept", note };
}
function isYaml(text) {
  try {
    load(text);
    return true;
  } catch {
    return false;
  }
}
function merged({ path, text }, present, original) {
  if (original === void 0)
    return { path, outcome: "kept", note: `There is no record that "init" wrote it. ${START_ANEW}` };
  const result = merge(original, present, text);
  const { dropped } = result;
  const clash = dropped.length > 0 && `Where you changed the same lines, it lacks this release's: ${dropped.map((line) => `"${line}"`).join(", ")}.`;
  if (result.text === present)
    return clash ? { path, outcome: "kept", note: clash } : { path, outcome: "same", note: "It is up to date, with your edits." };
  if (!isYaml(result.text))
    return {
      path,
      outcome: "kept",
      note: `With both your edits and this release's, it would be no valid YAML. ${START_ANEW}`
    };
  const note = present === original ? void 0 : `Your edits are kept.${clash ? ` ${clash}` : ""}`;
  return { path, outcome: "updated", text: result.text, note };
}
function replaced(root, { path, text }, present, original) {
  if (hashOf(present) === original) return [{ path, outcome: "updated", text }];
  let aside = `${path}.edited`;
  while (isTaken(root, aside)) aside += ".edited";
  const note = `It had been changed, and edits to a generated file cannot be merged. Yours is now ${aside}.`;
  return [
    { path: aside, outcome: "written", text: present },
    { path, outcome: "updated", text, note }
  ];
}
function renewed(root, file, originals) {
  const present = textAt(root, file.path);
  const change = unlessThere(
    root,
    file.path,
    file.text,
    "It is a link or a folder, which is never written to."
  );
  if (change.outcome !== "kept" || present === void 0 || !isPlainFile(root, file.path)) return [change];
  const original = textOf(originals[file.key]) ?? file.first;
  return file.isGenerated ? replaced(root, file, present, original) : [merged(file, present, original)];
}
function obsolete(root, { actionFolder }, wanted, originals) {
  return Object.entries(originals).flatMap(([key, hash]) => {
    const path = posix7.join(actionFolder, key);
    const isGone = /^action\/[\w.-]+$/.test(key) && !wanted.some((file) => file.key === key);
    return isGone && hashOf(textAt(root, path) ?? "") === hash ? [[key, { path, outcome: "removed" }]] : [];
  });
}
function wantedFiles(root, layout, workflows, update, remote) {
  const action = remote && !isTaken(root, posix7.join(layout.actionFolder, "action.yml")) ? [] : actionFiles(layout);
  const isOlder = ({ path, text, isGenerated }) => Boolean(isGenerated) && isTaken(root, path) && textAt(root, path) !== text;
  const keepsOlder = !update && action.some(isOlder);
  const isThere = ({ path }) => !keepsOlder || isTaken(root, path);
  const runnable = workflows.filter((workflow) => workflow.source ?? isThere(workflow));
  const files = [
    schemaFile(layout),
    ...runnable.flatMap((workflow) => workflowFiles(workflow, layout)),
    ...action.filter(isThere)
  ];
  return [...new Map(files.map((file) => [file.path, file])).values()];
}
function runnerChanges(root, layout, workflows, update) {
  const originals = readOriginals(root);
  const remote = remoteActionIn(root, workflows);
  const wanted = wantedFiles(root, layout, workflows, update, remote !== void 0);
  const record2 = new Map(Object.entries(originals));
  const changes = wanted.flatMap((file) => {
    const own = update ? renewed(root, file, originals) : [unlessThere(root, file.path, file.text, 'To renew it, run "init --update".')];
    if (own.at(-1)?.outcome !== "kept")
      record2.set(file.key, file.isGenerated ? hashOf(file.text) : file.text.split("\n"));
    return own.map(
      (change) => remote && !file.isGenerated && change.outcome === "written" ? { ...change, text: change.text?.replace(/\buses: \.\/.*/, () => `uses: ${remote}`) } : change
    );
  });
  for (const [key, change] of update ? obsolete(root, layout, wanted, originals) : []) {
    changes.push(change);
    record2.delete(key);
  }
  const text = originalsText(Object.fromEntries(record2));
  const last = unlessThere(root, ORIGINALS_PATH, text);
  return [
    ...changes,
    last.outcome === "kept" && isPlainFile(root, ORIGINALS_PATH) ? { ...last, outcome: "updated", text } : last
  ];
}

// src/commands/init/questions.ts
function yesOrNo(answer) {
  const word = { y: "yes", n: "no" }[answer.toLowerCase()] ?? answer;
  const flag = parseFlag(word);
  if (flag === void 0) throw new SetupError(`"${answer}" is neither yes nor no. Answer y or n.`);
  return flag;
}
var QUESTIONS = [
  { choice: "manualVersion", text: "The version that it describes [none]:" },
  { choice: "forum", text: "The forum's address [none]:" },
  { choice: "forumType", after: "forum", text: "Its software, discourse or smf [discourse]:" },
  {
    choice: "developer",
    after: "forum",
    text: "Its developers, as USER=Name with commas between (SMF: member id for USER) [none]:",
    read: (answer) => answer.split(",").filter((entry) => entry.trim() !== "")
  },
  { choice: "youtube", text: "YouTube channels' ids [none]:" },
  { choice: "reddit", text: "Subreddits [none]:" },
  { choice: "discord", text: "Discord channels' ids [none]:" },
  { choice: "feed", text: "An RSS or Atom feed's address [none]:" },
  { choice: "inbox", text: "An issue form for handing in evidence? [Y/n]", read: yesOrNo }
];
async function askUntilRight(dialogue, log, question, read) {
  for (; ; ) {
    const answer = await dialogue.ask(question);
    try {
      return answer && answer.toLowerCase() !== "none" ? read(answer) : void 0;
    } catch (error) {
      if (!dialogue.atTerminal || !(error instanceof SetupError)) throw error;
      log.error(error.message);
    }
  }
}
async function askForPreset(dialogue, log) {
  const question = "This looks like the manual that the shipped set-up is for. Use that preset? [Y/n]";
  return await askUntilRight(dialogue, log, question, yesOrNo) ?? true;
}
async function askForMarkers(dialogue, log, { forms }) {
  const found = forms.map(({ example, count }) => `"${example}" (${count})`).join(", ");
  return await askUntilRight(dialogue, log, `Use the markers ${found}? [Y/n]`, yesOrNo) ?? true;
}
async function askForChoices(dialogue, log, given, folder) {
  let choices = given;
  const first = { choice: "manual", text: `The manual's folder [${folder}]:` };
  for (const { choice, text, after, read } of [first, ...QUESTIONS]) {
    if (choices[choice] !== void 0 || after && choices[after] === void 0) continue;
    const withAnswer = (answer) => {
      const tried = { ...choices, [choice]: read ? read(answer) : answer };
      configText(tried);
      return tried;
    };
    choices = await askUntilRight(dialogue, log, text, withAnswer) ?? choices;
  }
  return { inbox: true, ...choices };
}

// src/commands/init/result.ts
var VERBS = {
  written: ["Wrote", "Would write"],
  updated: ["Updated", "Would update"],
  removed: ["Removed", "Would remove"],
  same: ["Kept", "Kept"],
  kept: ["Kept", "Kept"]
};
function lineOf({ path, outcome, note }, dryRun) {
  const line = `${VERBS[outcome][dryRun ? 1 : 0]} ${path}${outcome === "kept" ? ", which differs" : ""}`;
  return note ? `${line}. ${note}` : line;
}
function describe4({ found, changes, steps, dryRun }) {
  return [
    ...found ? [...describeSurvey(found), ""] : [],
    ...changes.map((change) => lineOf(change, dryRun)),
    "",
    "Next:",
    ...steps.map((step, index) => `${index + 1}. ${step}`)
  ].map(oneLine).join("\n");
}
function asJson2({ found, changes, steps, dryRun }) {
  const pathsThat = (...outcomes) => changes.filter(({ outcome }) => outcomes.includes(outcome)).map(({ path }) => path);
  return jsonLine({
    dryRun,
    written: pathsThat("written"),
    updated: pathsThat("updated"),
    removed: pathsThat("removed"),
    kept: pathsThat("same", "kept"),
    differing: pathsThat("kept"),
    notes: Object.fromEntries(changes.flatMap(({ path, note }) => note ? [[path, note]] : [])),
    markers: found?.forms,
    citation: found?.citation.inText,
    next: steps
  });
}

// src/commands/init/index.ts
var hasChoices = (flags) => CHOICES.some((choice) => flags[choice] !== void 0);
function checkFlags(flags, configPath, hasConfig) {
  if (flags.preset && hasChoices(flags))
    throw new SetupError("A preset is copied as it is. Leave out the other settings, and edit the copy.");
  if (flags.update && !hasConfig)
    throw new SetupError(
      `There is no ${configPath}, so nothing to update. Run "init" without --update, or name yours with --config.`
    );
}
async function choose({ cwd, log }, flags) {
  if (flags.preset) return "preset";
  const folder = pagesFolderIn(cwd);
  const surveyed = (choices) => survey(cwd, choices.manual ?? folder);
  const isPresetLikely = !hasChoices(flags) && presetFits(cwd);
  if (flags.yes || namesSource(flags))
    return isPresetLikely ? "preset" : { choices: flags, found: surveyed(flags) };
  const dialogue = openDialogue();
  try {
    if (isPresetLikely && await askForPreset(dialogue, log)) return "preset";
    const choices = await askForChoices(dialogue, log, flags, folder);
    const found = surveyed(choices);
    const isAgreed = found.forms.length === 0 || await askForMarkers(dialogue, log, found);
    return { choices, found: isAgreed ? found : { ...found, forms: [], claims: [], chores: 0 } };
  } finally {
    dialogue.close();
  }
}
function settingsFiles(world, chosen, configPath) {
  if (chosen === void 0) return /* @__PURE__ */ new Map();
  if (chosen === "preset") {
    const beside = presetFiles().map((path) => [path, shipped(path)]);
    return new Map([[configPath, shipped(DEFAULT_CONFIG_PATH)], ...beside]);
  }
  const { choices, found } = chosen;
  const files = /* @__PURE__ */ new Map([[configPath, configText(choices, found)]]);
  if (choices.youtube !== void 0) {
    const channels = channelIds(choices).map((id) => ({ id, added: dayOf(world.now), active: true }));
    files.set(youtubeSettings.parse({ type: "youtube" }).channels, dump({ channels }));
  }
  return files;
}
function configPathIn(root, typed = DEFAULT_CONFIG_PATH) {
  const path = relative(root, resolve11(root, typed));
  if (path === "" || path.split(sep)[0] === ".." || isAbsolute(path))
    throw new SetupError(`--config must name a file inside ${root}, where the workflows can read it.`);
  return path.split(sep).join("/");
}
function apply(root, changes) {
  for (const { path, outcome, text } of changes) {
    if (outcome === "removed") rmSync(resolve11(root, path));
    else if (text !== void 0) writeText(root, path, text);
  }
}
async function init(world, flags) {
  const { cwd: root, log } = world;
  const { update = false, dryRun = false } = flags;
  const configPath = configPathIn(root, flags.config);
  const hasConfig = isTaken(root, configPath);
  checkFlags(flags, configPath, hasConfig);
  if (hasConfig && (flags.preset || hasChoices(flags)))
    log.warn(`${configPath} exists, so it counts and the settings given here do not. Edit it by hand.`);
  const chosen = hasConfig ? void 0 : await choose(world, flags);
  const settings = settingsFiles(world, chosen, configPath);
  const text = settings.get(configPath);
  const config = text === void 0 ? loadConfig(root, configPath) : parseYaml(configPath, text, configSchema);
  const layout = { config, configPath, actionFolder: actionFolderIn(root) };
  if (layout.actionFolder)
    log.info(`The repository has an Action of its own, so this one is in ${layout.actionFolder}.`);
  const workflows = placeWorkflows(root, workflowsOf(config));
  const ours = [
    ...hasConfig ? [{ path: configPath, outcome: "same" }] : [],
    ...[...settings].map(([path, content]) => unlessThere(root, path, content)),
    ...runnerChanges(root, layout, workflows, update)
  ];
  const paths = ours.map(({ path }) => path);
  const changes = [...ours, ...jekyllChanges(root, layout, paths)];
  const present = workflows.filter(({ path }) => paths.includes(path));
  const added = present.filter(({ path }) => !isTaken(root, path));
  const steps = update ? stepsAfterUpdate(layout, added) : nextSteps(root, layout, present);
  if (!dryRun) apply(root, changes);
  const result = { found: typeof chosen === "object" ? chosen.found : void 0, changes, steps, dryRun };
  world.print(flags.json ? asJson2(result) : describe4(result));
}
var initCommand = (program2, { world }) => {
  const collect = (value, earlier = []) => [...earlier, value];
  program2.command("init").description("Write a configuration, workflows and the Action into a repository.").option("--update", "renew the Action and the workflows, and keep your edits to them").option("--preset", "copy the set-up that ships with the monitor").option("--manual <dir>", "the manual's folder (default: the site's pages, or .)").option("--manual-version <version>", "the version that the manual describes").option("--label <name>", "the label of the issues that track claims").option("--category <name>", "the Discussions category for digests").option("--state-branch <name>", "a branch for the state alone").option("--forum <url>", "watch this forum").option("--forum-type <type>", "discourse (default) or smf").option("--developer <user=name>", "a developer's account on the forum; may be repeated", collect).option("--youtube [channels]", "watch YouTube; the channels' ids, separated by commas").option("--reddit <subreddits>", "watch these subreddits, separated by commas").option("--discord <channels>", "watch Discord; the channels' ids, separated by commas").option("--feed <url>", "watch this RSS or Atom feed").option("--inbox", "add an issue form for handing in evidence").option("-y, --yes", "ask nothing, and take the defaults").option("--dir <dir>", "the repository's root (default: the working directory)").option("--dry-run", "list the files, and write nothing").addOption(configOption()).addOption(jsonOption()).action((flags) => init({ ...world, cwd: resolve11(world.cwd, flags.dir ?? "") }, flags));
};

// src/commands/labels/index.ts
import { existsSync as existsSync7, mkdirSync as mkdirSync3, writeFileSync as writeFileSync4 } from "node:fs";
import { dirname as dirname3, resolve as resolve12 } from "node:path";

// src/commands/labels/labels.ts
function itemKey({ source, item }) {
  return `${source}:${item}`;
}
function storableQuote({ withheld, excerpt }) {
  return withheld || excerpt?.linkOnly ? void 0 : excerpt?.quote;
}
function standingDecisions({ findings, decisions }) {
  const routed = groupBy(findings.values(), ({ routedFrom }) => routedFrom);
  const standing = /* @__PURE__ */ new Map();
  for (const { finding: id, action, issue } of decisions) {
    const row = findings.get(id);
    if (!row) continue;
    const family = [row, ...routed.get(id) ?? []];
    const affected = {
      accept: [row],
      cite: [row],
      fix: [row],
      route: family.filter(({ match: match2 }) => match2?.issue === issue).slice(-1),
      issue: [row],
      dismiss: family,
      wrong: rejectsRouted(action, row) ? family : [row]
    }[action];
    for (const finding of affected) if (standing.get(finding) !== "wrong") standing.set(finding, action);
  }
  return standing;
}
function placeOf({ match: match2, outdated }) {
  const { file, line } = match2?.claim ?? {};
  return outdated || file === void 0 || line === void 0 ? void 0 : { file, line };
}
function judgement(finding, action) {
  const claim = placeOf(finding);
  if (!claim || !finding.match || action === "dismiss" || action === "issue") return {};
  const { issue, stance } = finding.match;
  const issues = issue === void 0 ? [] : [issue];
  if (action === "wrong") return { claim, issues };
  const quote = storableQuote(finding);
  return {
    claim,
    issues,
    grade: "evidence",
    stance: stance === "unclear" ? void 0 : stance,
    quotes: quote === void 0 ? void 0 : [quote]
  };
}
function labelsOf(ledger) {
  const ruledOut = new Set(
    [...ledger.findings.values()].filter((each) => isMatched(each) && !isRejected(ledger, each.id)).map(itemKey)
  );
  const labelled = [...standingDecisions(ledger)].map(([finding, action]) => {
    const item = itemKey(finding);
    const { triage } = finding;
    const isTriage = action === "issue" && triage && !finding.withheld && !ruledOut.has(item);
    if (isTriage) ruledOut.add(item);
    const said = isTriage ? { kind: "triage", category: triage.category, section: triage.section.file } : judgement(finding, action);
    return { finding, label: { item, ...said, finding: finding.id, decision: action } };
  });
  return labelled.sort((one, other) => Number(Boolean(one.label.grade)) - Number(Boolean(other.label.grade)));
}

// src/commands/labels/items.ts
function benchItems(findings, cacheOf) {
  const storable = findings.filter((finding) => storableQuote(finding) !== void 0);
  return [...groupBy(storable, ({ source }) => source)].flatMap(([source, ofSource]) => {
    const readings = groupBy(cacheOf(source), ({ id }) => id);
    return [...groupBy(ofSource, itemKey)].flatMap(([id, ofItem]) => {
      const texts = ofItem.map((finding) => {
        const quote = storableQuote(finding) ?? "";
        return readings.get(finding.item)?.findLast(({ text }) => text.includes(quote))?.text ?? quote;
      });
      const excerpt = ofItem[0]?.excerpt;
      if (!excerpt) return [];
      const { author, title, url, publishedAt } = excerpt;
      return { id, source, author, title, url, publishedAt, text: [...new Set(texts)].join("\n") };
    });
  });
}

// src/commands/labels/index.ts
function writeItems(path, items) {
  try {
    mkdirSync3(dirname3(path), { recursive: true });
    writeFileSync4(path, items.map((item) => `${jsonLine(item)}
`).join(""));
  } catch (error) {
    throw new SetupError(`${path} cannot be written (${messageOf(error)}). Name another file with --items.`);
  }
}
async function exportLabels(world, flags) {
  const path = flags.items === void 0 ? void 0 : resolve12(world.cwd, flags.items);
  if (path !== void 0 && existsSync7(path) && !flags.force)
    throw new SetupError(`${path} exists. Name another file with --items, or replace it with --force.`);
  const workspace = await openWorkspace(world, flags);
  const all = labelsOf(await workspace.ledger());
  const kept = path === void 0 ? all : all.filter(({ finding }) => storableQuote(finding) !== void 0);
  const scored = kept.filter(({ label }) => label.claim ?? label.kind);
  if (path !== void 0) {
    const findings = scored.map(({ finding }) => finding);
    const items = benchItems(findings, (source) => cachedItems(world, workspace, source));
    writeItems(path, items);
    world.log.info(`Wrote ${counted(items.length, "item")} to ${path}.`);
  }
  for (const { label } of kept) world.print(jsonLine(label));
  world.log.info(
    all.length === 0 ? "There are no decisions yet. They come from /monitor replies on a digest." : `Labels: ${kept.length}, of which the scorer uses ${scored.length}.`
  );
  if (kept.length < all.length)
    world.log.warn(`Left out ${counted(all.length - kept.length, "label")} whose text may not be stored.`);
}
var labelsCommand = (program2, { world }) => {
  program2.command("labels").description("Export the maintainers' decisions as labels in the bench's format.").option("--items <file>", "also write the labelled items to this file").option("--force", "replace that file if it exists").addOption(manualOption()).addOption(configOption()).option("--json", "changes nothing: labels are always lines of JSON").action((flags) => exportLabels(world, flags));
};

// src/commands/match.ts
import { resolve as resolve13 } from "node:path";
var PROGRESS_EVERY = { byWords: 500, withModels: 50 };
var SHOWN_CLAIM2 = 200;
var nameKey = (name) => oneLine(name).toLowerCase();
function postReader({ sources }) {
  const names = Object.values(sources).flatMap(({ developers: developers2 = {} }) => Object.entries(developers2).flat());
  const developers = new Set(names.map(nameKey));
  return ({ title, text, author, version, links }) => ({
    title,
    text,
    author,
    version: version?.trim().replace(/^v(?=\d)/i, "") || void 0,
    links: links ?? [],
    byDeveloper: developers.has(nameKey(author)),
    official: developers.has(nameKey(author))
  });
}
function describeMatch({
  issue,
  claim,
  confidence,
  score,
  stance,
  conflict,
  quote,
  reasons
}) {
  const place = claim.file === void 0 ? "the issue's own text" : `${claim.file}:${claim.line ?? 1}`;
  const values = conflict ? ` (manual: ${conflict.manual}; post: ${conflict.post})` : "";
  return [
    `${issueName(issue)} ${confidence} ${score}, ${stance}${values}, ${place}`,
    `claim: ${shorten(claim.text, SHOWN_CLAIM2)}`,
    `quote: ${quote}`,
    `why: ${describeReasons(reasons)}`
  ];
}
function describeEntry2({ category, score, section, quote, reasons }) {
  return [
    `${category} ${score}, ${section.file}:${section.line} (${section.heading})`,
    `quote: ${quote}`,
    `why: ${describeReasons(reasons)}`
  ];
}
function describe5({ id, title }, { route, matches, triage }) {
  const details = [...matches.map(describeMatch), ...triage.map(describeEntry2)].flatMap(
    (lines) => lines.map((line, index) => `${index === 0 ? "  " : "    "}${oneLine(line)}`)
  );
  return [oneLine(`${id}: ${route}${title && ` (${title})`}`), ...details].join("\n");
}
function asJson3({ id }, { route, matches, triage }) {
  return jsonLine({
    id,
    route,
    matches: matches.map(withIssue),
    category: triage[0]?.category,
    section: triage[0]?.section,
    triage
  });
}
async function match(world, options) {
  const config = loadOptionalConfig(world.cwd, options.config);
  const issues = readOpenIssues(resolve13(world.cwd, options.issues));
  const items = readItems(resolve13(world.cwd, options.items));
  const manual = loadManual(resolve13(world.cwd, options.manual ?? config.manual.path), config.manual);
  const matcher = createMatcher({ manual, issues, settings: config });
  if (matcher.claims.length === 0) world.log.warn("No issue is open, so nothing can draw a comment.");
  if (items.length === 0) world.log.warn(`${options.items} holds no items.`);
  const routes = { comment: 0, triage: 0, skip: 0 };
  await withPipeline(world, matcher, config, options, async (pipeline) => {
    let done = 0;
    for await (const { entry: item, result } of pipeline.matchEach(items, postReader(config))) {
      routes[result.route]++;
      world.print(options.json ? asJson3(item, result) : describe5(item, result));
      if (++done % (pipeline.isWorking ? PROGRESS_EVERY.withModels : PROGRESS_EVERY.byWords) === 0 && done < items.length)
        world.log.info(`Matched ${done} of ${items.length} items.`);
    }
  });
  world.log.info(
    `Items: ${items.length}. Comment: ${routes.comment}. Triage: ${routes.triage}. Skip: ${routes.skip}.`
  );
}
var matchCommand = (program2, { world }) => {
  addMeaningOptions(program2.command("match")).description("Match a file of posts against the manual's claims, and post nothing.").option("--manual <dir>", "the manual's folder (default: manual.path of the configuration)").requiredOption("--issues <file>", "the issues, as a JSON list from GitHub's REST API").requiredOption("--items <file>", "the posts, as JSON lines with id, author, title and text").option("--config <file>", "the configuration (default: aurora-monitor/config.yaml, if there is one)").option("--json", "print a line of JSON for each item").action((options) => match(world, options));
};

// src/commands/models.ts
var modelsCommand = (program2, { world }) => {
  program2.command("models").description("Fetch the models of the meaning stage ahead of time, check them and try them.").action(async () => {
    try {
      await installModels(world);
      await selfTestModels(world);
    } catch (error) {
      throw error instanceof ModelsUnavailable ? new SetupError(error.message) : error;
    }
    world.print(`The models are ready in ${modelsFolder(world)}.`);
  });
};

// src/commands/report.ts
import { resolve as resolve14 } from "node:path";

// src/render/site/view/model.ts
var KINDS = ["contradicts", "changed", "supports", "related", "possible", "triage"];
var CHOICES2 = ["category", "chapter", "source", "authority"];
var BLOCK_SIZES = { rows: 2e3, words: 500, details: 20 };
var isLarge = ({ findings }) => findings.length > 1e3;
function inFull(row, { detailsOf }) {
  return { ...row, ...detailsOf(row) };
}
function labelOf({ choices }, choice, value) {
  return choices[choice].find(([known]) => known === value)?.[1] ?? value;
}
function rowsAt(rows, indexes = []) {
  return indexes.flatMap((index) => rows[index ?? -1] ?? []);
}

// src/render/site/evidence.ts
function kindOf(finding) {
  if (!isMatched(finding)) return finding.match ? "possible" : "triage";
  const { stance } = finding.match;
  if (stance === "contradicts") return finding.laterVersion && finding.version ? "changed" : "contradicts";
  return stance === "supports" ? "supports" : "related";
}
function inReadingOrder(left, right) {
  return KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind) || byUrgency(left.finding, right.finding);
}
function successorsOf({ findings }) {
  return new Map(
    [...findings.values()].flatMap((routed) => {
      const row = findings.get(routed.routedFrom ?? "");
      return row && !isMatched(row) ? [[row.id, routed]] : [];
    })
  );
}
function evidenceOf(ledger, waiting, sourceOrder) {
  const all = [...ledger.findings.values()];
  const rejected = new Set(all.filter((each) => ledger.exclusionOf(each) === "rejected").map(({ id }) => id));
  const successors = successorsOf(ledger);
  const kept = all.filter(({ id, superseded }) => !rejected.has(id) && !superseded && !successors.has(id));
  const twins = indexCopies(kept.filter(isMatched), sourceOrder, (id) => rejected.has(id));
  const parentOf = (finding) => {
    const isKeptByHand = finding.origin === "decision";
    if (finding.copyOf === void 0) return isKeptByHand ? void 0 : twins.originalOf(finding);
    if (isKeptByHand && rejected.has(finding.copyOf)) return void 0;
    const original = successors.get(finding.copyOf) ?? ledger.findings.get(finding.copyOf);
    return original?.superseded ? void 0 : original;
  };
  const rootOf = (finding) => {
    const path = /* @__PURE__ */ new Set([finding]);
    let root = finding;
    for (let parent = parentOf(root); parent && !rejected.has(root.id); parent = parentOf(root)) {
      if (path.has(parent)) return finding;
      path.add(parent);
      root = parent;
    }
    return root;
  };
  const waitingIds = new Set(waiting.map(({ id }) => id));
  return [...groupBy(kept, rootOf)].filter(([root]) => !rejected.has(root.id)).map(([finding, family]) => ({
    finding,
    kind: kindOf(finding),
    copies: family.filter((member) => member !== finding),
    otherIds: finding.routedFrom && successors.has(finding.routedFrom) ? [finding.routedFrom] : [],
    waits: family.some(({ id }) => waitingIds.has(id))
  }));
}

// src/render/site/entries.ts
var collator = once(() => new Intl.Collator("en", { numeric: true }));
var inPageOrder = (left, right) => collator().compare(left, right);
function statedId({ issue, claim }) {
  return shortHash(10, claim.file ?? "", claim.file ? claim.text : claimSubject(issue, claim));
}
function oncePerPassage(evidence) {
  const passages = groupBy(
    evidence.toSorted(inReadingOrder),
    ({ finding }) => `${finding.source} ${finding.item} ${passageHashOf(finding)}`
  );
  return [...passages.values()].flatMap(([first, ...rest2]) => {
    if (!first) return [];
    const otherIds = [...first.otherIds, ...rest2.flatMap((each) => [each.finding.id, ...each.otherIds])];
    const copies = [...first.copies, ...rest2.flatMap((each) => each.copies)];
    return { ...first, otherIds, copies, waits: [first, ...rest2].some(({ waits }) => waits) };
  });
}
function entriesOf(ledger, evidence, openIssues) {
  const subjects2 = /* @__PURE__ */ new Map();
  for (const claim of ledger.claims) {
    const { id, file, line, issues, headings } = claim;
    subjects2.set(id, {
      id,
      text: claimWords(claim),
      isFormer: false,
      file,
      line,
      issues,
      heading: headings.at(-1)
    });
  }
  const titles = openIssues && new Map(openIssues.map(({ number: number2, title }) => [number2, title]));
  const subjectOf = (finding) => {
    const { match: match2, outdated } = finding;
    const present = outdated ? void 0 : ledger.claimOf(finding);
    if (!match2 || present) return present?.id;
    const { issue, claim } = match2;
    const id = statedId(match2);
    const isRetitled = titles !== void 0 && titles.get(issue ?? 0) !== claim.text.split("\n")[0];
    const issues = /* @__PURE__ */ new Set([...subjects2.get(id)?.issues ?? [], ...issue === void 0 ? [] : [issue]]);
    const isFormer = claim.file !== void 0 || isRetitled;
    subjects2.set(id, { id, text: claimWords(claim), isFormer, file: claim.file, issues: [...issues] });
    return id;
  };
  const pieces = groupBy(evidence, ({ finding }) => subjectOf(finding));
  const named = new Set([...subjects2.values()].flatMap(({ isFormer, issues }) => isFormer ? [] : issues));
  for (const { number: number2, title } of (openIssues ?? []).filter((issue) => !named.has(issue.number))) {
    const id = statedId({ issue: number2, claim: { text: title } });
    subjects2.set(id, { id, text: title, isFormer: false, issues: [number2] });
  }
  const urgency = ({ evidence: [first] }) => first ? KINDS.indexOf(first.kind) : KINDS.length;
  return [...subjects2.values()].map((subject) => ({ ...subject, evidence: oncePerPassage(pieces.get(subject.id) ?? []) })).sort(
    (one, other) => urgency(one) - urgency(other) || Number(one.file === void 0) - Number(other.file === void 0) || inPageOrder(one.file ?? "", other.file ?? "") || (one.line ?? one.issues[0] ?? 0) - (other.line ?? other.issues[0] ?? 0)
  );
}

// src/render/site/chapters.ts
var NO_PAGE = "(issues)";
function sharedDepth(files) {
  const paths = files.map((file) => file.split("/").slice(0, -1));
  const [first = []] = paths;
  const differs = first.findIndex((folder, depth) => paths.some((path) => path[depth] !== folder));
  return differs < 0 ? first.length : differs;
}
function chaptersOf(manual) {
  const depth = sharedDepth(manual.pages.map(({ file }) => file)) + 1;
  const titleOf2 = (key) => {
    if (key === NO_PAGE) return "Stated in an issue";
    const fronts = [key, `${key}/index.md`, `${key}/README.md`];
    const front = manual.sections.find(({ file, heading }) => heading !== "" && fronts.includes(file));
    const name = key.slice(key.lastIndexOf("/") + 1).replace(/\.\w+$/, "");
    return front?.heading ?? capitalize(name.replace(/[-_]+/g, " "));
  };
  return {
    keyOf: (file) => file?.split("/").slice(0, depth).join("/") ?? NO_PAGE,
    titled: (keys) => [...new Set(keys)].sort(
      (left, right) => Number(left === NO_PAGE) - Number(right === NO_PAGE) || inPageOrder(left, right)
    ).map((key) => [key, titleOf2(key)])
  };
}

// src/render/site/web-url.ts
function webUrl(address) {
  return safeUrl(address ?? "")?.replace(/^(https?:\/\/)redirect\.(?=github\.com\/)/, "$1");
}
function linkOf(label, address) {
  return { label, url: address === void 0 ? void 0 : webUrl(address) };
}

// src/render/site/finding-row.ts
var PAGE_CATEGORIES = ["contradiction", ...CATEGORIES, "possible evidence", "match"];
var weekOf = (moment) => lastSunday(addDays(moment, 6));
function quotable({ excerpt, withheld }) {
  return withheld || excerpt?.linkOnly ? void 0 : excerpt;
}
function toldAt({ comment, listed }) {
  const posted = comment?.status === "posted" ? comment.url : void 0;
  return [linkOf("comment", posted), linkOf("digest", listed)].filter(({ url }) => url);
}
function postOf2(excerpt) {
  const { quote, author, seconds, parentUrl, publishedAt, title, board } = excerpt;
  const time = seconds === void 0 ? "" : ` at ${clockTime(seconds)}`;
  return {
    quote,
    author: linkOf(author, seconds === void 0 ? void 0 : parentUrl),
    day: dayOf(publishedAt),
    title: linkOf(`${title || "the post"}${time}`, permalink(excerpt)),
    board
  };
}
function whyUnquoted(finding) {
  if (finding.excerpt && !finding.withheld) {
    return [linkOf(UNQUOTED), linkOf("Open the message.", finding.excerpt.url)];
  }
  const [told] = toldAt(finding);
  const pointer = told ? { ...told, label: `Read it in the ${told.label}.` } : linkOf("It will be in the next comment or digest.");
  return [linkOf("This source's text is not stored."), pointer];
}
function readingUrl({
  post,
  unquoted = [],
  told
}) {
  return [post?.title, ...unquoted, ...told].find((link) => link?.url)?.url;
}
function wordsOf2(finding) {
  const excerpt = quotable(finding);
  return excerpt ? { post: postOf2(excerpt), conflict: excerpt.conflict } : { unquoted: whyUnquoted(finding) };
}
function notesOf(finding, { decisions, issueUrl }) {
  const { comment } = finding;
  const opened = decisions.findLast(({ action }) => action === "issue")?.issue;
  const remarks = [
    ...quotable(finding) && isReadable(finding) ? caveatsOf(finding) : [],
    ...comment?.status === "due" ? ["its comment is still to be posted"] : [],
    ...comment?.status === "undeliverable" ? [`no comment, as the issue was ${comment.why}`] : []
  ];
  return [
    ...remarks.map((remark) => linkOf(remark)),
    ...opened === void 0 ? [] : [linkOf(`opened as #${opened}`, issueUrl(opened))]
  ];
}
function categoriesOf(finding) {
  const { match: match2, triage } = finding;
  return [
    ...isContradiction(finding) ? ["contradiction"] : [],
    ...triage ? [triage.category] : [],
    ...match2 ? [isMatched(finding) ? "match" : "possible evidence"] : []
  ];
}
function verbsOf(finding, { standing, hasClaim, decisions }) {
  const { match: match2, triage, comment } = finding;
  const isOpened = decisions.some(({ action }) => action === "issue");
  const hasIssue = match2?.issue !== void 0;
  const isForTriage = !isOpened && !(isMatched(finding) && hasIssue);
  const isCitable = standing !== void 0 && standing !== "disputed" && !isContradiction(finding);
  const applies = [
    [
      "fix",
      standing !== void 0 && isContradiction(finding) || isCorrection(finding) && triage?.statement !== void 0
    ],
    ["accept", hasClaim && hasIssue && !comment],
    ["cite", isCitable],
    ["issue", isForTriage && (hasClaim || triage !== void 0)],
    ["route", isForTriage],
    ["wrong", comment?.status === "posted"],
    ["dismiss", true]
  ];
  return applies.filter(([, does]) => does).map(([verb]) => verb);
}
function findingRow(evidence, placing, circumstances) {
  const { finding, kind, copies, otherIds, waits } = evidence;
  const { id, authority, match: match2, foundAt } = finding;
  const { rank, claim, section, ...bearing } = placing;
  const alsoSeen = (copy) => {
    const words = wordsOf2(copy);
    const title = circumstances.sourceTitle(copy.source);
    const label = words.post ? `${words.post.author.label}, ${words.post.day} (${title})` : title;
    return { label, url: readingUrl({ ...words, told: toldAt(copy) }) };
  };
  const details = {
    id,
    otherIds: otherIds.length > 0 ? otherIds : void 0,
    verdict: capitalize(isMatched(finding) ? verdictOf(finding) : categoryOf(finding)),
    confidence: match2 && capitalize(match2.confidence),
    ...bearing,
    ...wordsOf2(finding),
    notes: notesOf(finding, circumstances),
    told: toldAt(finding),
    copies: copies.length > 0 ? copies.map((copy) => ({ id: copy.id, credit: alsoSeen(copy) })) : void 0,
    verbs: verbsOf(finding, circumstances)
  };
  const row = {
    rank,
    kind,
    categories: categoriesOf(finding),
    sources: [finding, ...copies].map(({ source }) => source),
    authority,
    foundOn: dayOf(foundAt),
    week: weekOf(foundAt),
    waits: waits || void 0,
    claim,
    section
  };
  return [row, details];
}

// src/render/site/view/search.ts
var UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
var WORD = new RegExp(
  String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}]|(?<=\p{L})['’](?!s\b)(?=\p{L})|(?<=\d)(?:\.(?=\d)|,(?=\d{3}(?!\d))))+`,
  "giu"
);
var NAME = /^\(?(#\d+|[^"]+\.mdx?)(?::\d+)?\W*$/i;
var SHORTEST_WITH_PLURAL = 4;
var PLAIN = /^[a-z\d]+$/;
var MOST_TERMS = 30;
function folded(word) {
  const lower = word.toLowerCase();
  const plain = PLAIN.test(lower) ? lower : lower.normalize("NFKD").replace(/[\p{M},'’]/gu, "");
  return plain.length > SHORTEST_WITH_PLURAL && plain.endsWith("s") && !plain.endsWith("ss") ? plain.slice(0, -1) : plain;
}
function spaced(texts) {
  return ["", ...(texts.join(" ").match(WORD) ?? []).map(folded), ""].join(" ");
}
function wordsOfFinding(details) {
  const { id, otherIds = [], verdict, post, statement, conflict, notes, copies = [] } = details;
  return spaced([
    ...[id, ...otherIds, verdict, statement?.text, conflict?.manual, conflict?.post],
    ...[post?.quote, post?.author.label, post?.day, post?.title.label, post?.board],
    ...notes.map(({ label }) => label),
    ...copies.flatMap((copy) => [copy.id, copy.credit.label])
  ]);
}
function wordsOfPlace(row) {
  const page = row.place?.label.replace(/:\d+$/, "").toLowerCase() ?? "";
  if (!("text" in row)) return `${spaced([row.heading])}${page} `;
  const issues = row.issues.map(({ label }) => label);
  return `${spaced([row.id, row.text, row.heading, ...issues])}${[page, ...issues].join(" ")} `;
}
var placeWords = /* @__PURE__ */ new WeakMap();
function holds(row, term, model) {
  if ("rank" in row) return model.wordsOf(row).includes(term);
  if (!placeWords.has(row)) placeWords.set(row, wordsOfPlace(row));
  return placeWords.get(row)?.includes(term) === true;
}
function termsOf(query, model) {
  const { claims, sections, findings } = model;
  const isFound = (term) => [claims, sections, findings].some((rows) => rows.some((row) => holds(row, term, model)));
  const typed = query.replace(/[“”„]/g, '"').match(/"[^"]+"|[^\s"]+/g) ?? [];
  return typed.slice(0, MOST_TERMS).flatMap((piece) => {
    const name = NAME.exec(piece)?.[1];
    if (name) return ` ${name.slice(name.lastIndexOf("/") + 1).toLowerCase()} `;
    const whole = spaced([piece]);
    if (whole.trim() === "") return [];
    return piece.startsWith('"') || !piece.endsWith("*") && isFound(whole) ? whole : whole.trimEnd();
  });
}

// src/render/site/build-model.ts
function placeLink({ lineUrl }, file, line) {
  return line ? linkOf(`${file.slice(file.lastIndexOf("/") + 1)}:${line}`, lineUrl(file, line)) : linkOf(file);
}
function sourceTitle2({ sources }, name) {
  return sources.find((source) => source.name === name)?.title ?? capitalize(name);
}
function choicesOf(material, findings) {
  const sources = new Set(findings.flatMap((row) => row.sources));
  return {
    category: PAGE_CATEGORIES.map((category) => [category, category]),
    source: [
      .../* @__PURE__ */ new Set([
        ...material.sources.filter(({ progress }) => progress).map(({ name }) => name),
        ...sources
      ])
    ].map((name) => [name, sourceTitle2(material, name)]),
    authority: AUTHORITIES.map((authority) => [authority, authorityLevel(authority)])
  };
}
function buildModel(material) {
  const { manual, ledger, waiting, sources, openIssues, communityAuthors, issueUrl } = material;
  const chapters = chaptersOf(manual);
  const evidence = evidenceOf(
    ledger,
    waiting,
    sources.map(({ name }) => name)
  );
  const entries = entriesOf(ledger, evidence, openIssues);
  const standings = standingsOf(ledger, communityAuthors);
  const decisions = groupBy(ledger.decisions, ({ finding }) => finding);
  const claimIndexes = new Map(entries.map(({ id }, index) => [id, index]));
  const ranked2 = [
    ...entries.flatMap((entry) => entry.evidence.map((piece) => ({ piece, entry }))),
    ...evidence.filter(({ finding }) => !finding.match).map((piece) => ({ piece, entry: void 0 }))
  ].sort((one, other) => byUrgency(one.piece.finding, other.piece.finding));
  const ranks = new Map(ranked2.map(({ piece }, rank) => [piece, rank]));
  const claimRow = (entry) => {
    const { id, text, heading, file, line, issues, isFormer } = entry;
    const own = entry.evidence.map(({ finding }) => finding);
    const { standing, reason } = isFormer ? { standing: "former", reason: void 0 } : standings.get(id) ?? standingOf(own, ledger, communityAuthors);
    return {
      id,
      text,
      standing,
      reason,
      heading,
      place: file === void 0 ? void 0 : placeLink(material, file, line),
      chapter: chapters.keyOf(file),
      issues: issues.map((issue) => linkOf(`#${issue}`, issueUrl(issue))),
      findings: entry.evidence.flatMap((piece) => ranks.get(piece) ?? [])
    };
  };
  const sections = [];
  const sectionIndexes = /* @__PURE__ */ new Map();
  const indexOfSection = ({ file, heading, line }) => {
    const key = `${file}:${line}:${heading}`;
    const index = sectionIndexes.get(key) ?? sections.push({ heading, place: placeLink(material, file, line), chapter: chapters.keyOf(file) }) - 1;
    sectionIndexes.set(key, index);
    return index;
  };
  const row = (piece, entry, rank) => {
    const { id, match: match2, triage } = piece.finding;
    const { file = "" } = triage?.section ?? {};
    const circumstances = {
      standing: entry && standings.get(entry.id)?.standing,
      hasClaim: entry?.isFormer === false,
      decisions: decisions.get(id) ?? [],
      sourceTitle: (name) => sourceTitle2(material, name),
      issueUrl
    };
    const others = (match2?.others ?? []).map((other) => other.claim.id ?? statedId(other));
    const otherClaims = [...new Set(others)].flatMap(
      (other) => other === entry?.id ? [] : claimIndexes.get(other) ?? []
    );
    const placing = {
      rank,
      claim: entry && claimIndexes.get(entry.id),
      otherClaims: otherClaims.length > 0 ? otherClaims : void 0,
      section: triage && indexOfSection(triage.section),
      statement: triage?.statement && {
        text: claimWords(triage.statement),
        place: placeLink(material, file, triage.section.line && triage.statement.line)
      }
    };
    return findingRow(piece, placing, circumstances);
  };
  const claims = entries.map(claimRow);
  const details = new Map(ranked2.map(({ piece, entry }, rank) => row(piece, entry, rank)));
  const detailsOf = (each) => details.get(each);
  const findings = [...details.keys()];
  const chapter = chapters.titled([...claims, ...sections].map((each) => each.chapter));
  return {
    week: weekOf(material.now),
    settlesByReply: material.settlesByReply,
    choices: { ...choicesOf(material, findings), chapter },
    claims,
    sections,
    findings,
    detailsOf,
    wordsOf: (each) => wordsOfFinding(detailsOf(each))
  };
}

// src/ledger/progress.ts
var STALE_AFTER_DAYS = 2;
var DAYS_AHEAD_ALLOWED = 1;
function stalenessOf(progress, now) {
  const { startedOn, digestedThrough, reportDue, health } = progress;
  const { lastSuccess, failingSince } = health;
  const today = dayOf(now);
  const ahead = [lastSuccess, failingSince, digestedThrough, reportDue, startedOn].find(
    (day) => day !== void 0 && daysBetween(today, day) > DAYS_AHEAD_ALLOWED
  );
  if (ahead) {
    return {
      label: "Dated in the future",
      message: `Its state is dated ${ahead}, but today is ${today}. Check the clock or --now, here and where it runs, then run it again.`
    };
  }
  const days = daysBetween(lastSuccess ?? today, today);
  if (days <= STALE_AFTER_DAYS) return void 0;
  return {
    label: `Silent for ${days} days`,
    message: `No run has read it since ${lastSuccess ?? ""}. Check that its workflow is switched on.`
  };
}

// src/render/site/health.ts
var NOT_STARTED = { level: "idle", label: "Not started", detail: "No run has read it yet." };
function conditionOf(enabled, section, now) {
  const { lastSuccess, failingSince, reason } = section?.health ?? {};
  const lastRead = lastSuccess ? `Last read on ${lastSuccess}.` : "Never read in full.";
  if (!enabled) return { level: "idle", label: enabled === false ? "Off" : "Removed", detail: lastRead };
  if (!section) return NOT_STARTED;
  if (failingSince) {
    return { level: "bad", label: `Failing since ${failingSince}`, detail: `${lastRead} ${reason ?? ""}` };
  }
  if (!section.digestedThrough) {
    return { level: "warning", label: "Backfill unfinished", detail: "Run the backfill again to go on." };
  }
  if (!lastSuccess) return NOT_STARTED;
  const stale = stalenessOf(section, now);
  return stale ? { level: "warning", label: stale.label, detail: stale.message } : { level: "good", label: "Working", detail: lastRead };
}
function healthOf({ name, title, enabled, progress }, now) {
  return { name, title, ...conditionOf(enabled, progress, now) };
}

// src/render/site/site.ts
var PAGE_FILE = "index.html";
var FEED_FILE = "feed.xml";
var GENERATOR = "aurora-monitor";

// src/render/site/write.ts
import { existsSync as existsSync8, mkdirSync as mkdirSync4, readFileSync as readFileSync6, writeFileSync as writeFileSync5 } from "node:fs";
import { join as join2 } from "node:path";

// src/render/site/view/labels.ts
var STANDING_LISTS = ["disputed", "changed", "ready", "weak", "open"];
var OVERVIEW_LISTS = ["waiting", ...STANDING_LISTS, "former", "other"];
var LIST_WORDS = {
  waiting: {
    label: "Waiting for a decision",
    meaning: "Contradictions first, then corrections, then the best of the rest."
  },
  disputed: { label: "Disputed", meaning: "A source says otherwise, and no better one agrees." },
  changed: { label: "Changed later", meaning: "A source says otherwise of a version after the manual's." },
  ready: { label: "Ready to cite", meaning: "A good source agrees, or enough independent authors do." },
  weak: { label: "Weak support", meaning: "Some support, but not enough to cite." },
  open: {
    label: "No evidence yet",
    meaning: "Nothing counts for or against these. Those with a finding to look at come first."
  },
  former: {
    label: "Former claims",
    meaning: "Since cited, changed or removed, or no longer on a watched issue. Each is shown as it read then."
  },
  other: { label: "Other findings", meaning: "They bear on no claim, and no longer wait for a decision." },
  findings: { label: "All findings", meaning: "The newest first." }
};
var FIGURES = new Intl.NumberFormat("en");
function figure(count) {
  return FIGURES.format(count);
}

// src/render/site/view/markup.ts
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
function escape(text) {
  return text.toWellFormed().replace(/[\u202a-\u202e\u2066-\u2069\p{Noncharacter_Code_Point}]/gu, "").replace(/[^\P{Cc}\n]/gu, " ").replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? "");
}
function sourceOf(content) {
  if (content === void 0 || content === false) return "";
  if (typeof content !== "object") return escape(String(content));
  return "source" in content ? content.source : content.map(sourceOf).join("");
}
function trusted(source) {
  return { source };
}
function opening(name, attributes) {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === void 0 || value === false) return "";
    return value === true ? ` ${key}` : ` ${key}="${escape(String(value))}"`;
  });
  return `<${name}${written.join("")}`;
}
function tag(name, attributes, ...children) {
  return { source: `${opening(name, attributes)}>${sourceOf(children)}</${name}>` };
}
function emptyTag(name, attributes) {
  return { source: `${opening(name, attributes)}/>` };
}
function joined(separator, parts) {
  return parts.filter((part) => part !== void 0 && part !== false && part !== "").map((part, index) => index === 0 ? part : [separator, part]);
}
function anchor({ label, url }) {
  return url ? tag("a", { href: url }, label) : label;
}

// src/render/site/view/finding-view.ts
var DOT = " \xB7 ";
var VERB_HINTS = {
  cite: "Cite it in the manual",
  fix: "Correct the manual by it",
  accept: "Post it on its claim's issue",
  issue: "Open an issue for it",
  route: "Post it on another issue: add the number after you paste",
  dismiss: "Drop it for good",
  wrong: "Withdraw its comment"
};
var ON_EVERY_ISSUE = ["accept", "dismiss", "wrong"];
var fileView = (place) => tag("span", { class: "file" }, anchor(place));
function placeView(row) {
  const issues = "issues" in row ? row.issues : [];
  return joined(DOT, [row.heading, row.place && fileView(row.place), ...issues.map(anchor)]);
}
function credit({ post, sources: [source = ""], authority, foundOn, notes }, model) {
  const title = labelOf(model, "source", source);
  const origin = post ? [
    [tag("b", { dir: "auto" }, anchor(post.author)), `, ${post.day}, in `, anchor(post.title)],
    post.board ? `${title} (${post.board})` : title
  ] : [`${title}, found on ${foundOn}`];
  return joined(DOT, [
    ...origin,
    `authority: ${labelOf(model, "authority", authority)}`,
    ...notes.map(anchor)
  ]);
}
function copyButton(label, text, hint, finding) {
  const attributes = { "data-copy": text, "data-for": finding, "aria-label": `Copy ${text}`, title: hint };
  return tag("button", { type: "button", ...attributes }, label);
}
function commandButton(verb, { id, otherIds = [] }, { settlesByReply }) {
  if (!settlesByReply && (verb === "cite" || verb === "fix")) {
    const command = `aurora-monitor ${verb}`;
    return copyButton(command, `${command} ${id}`, `${VERB_HINTS[verb]}, in a checkout`);
  }
  const label = [tag("span", {}, "/monitor "), verb];
  const ids = ON_EVERY_ISSUE.includes(verb) ? [id, ...otherIds].join(" ") : id;
  return copyButton(label, `/monitor ${verb} ${ids}${verb === "route" ? " #" : ""}`, VERB_HINTS[verb], id);
}
function actions(row, model, isLive) {
  const { id, otherIds = [], verbs, told } = row;
  const label = (text, each) => {
    const labelled = [tag("span", {}, `${text} `), tag("code", {}, each)];
    return isLive ? copyButton(labelled, each, "Copy the id") : labelled;
  };
  const ids = [label("ID", id), ...otherIds.map((other) => label("Also ID", other))];
  const commands = isLive && verbs.map((verb) => commandButton(verb, row, model));
  const reply = tag("span", { class: "reply" }, "Reply on its ", joined(" or ", told.map(anchor)));
  return tag(
    "p",
    { class: "actions" },
    isLive && "Copy",
    joined(" ", ids),
    commands,
    " ",
    told.length > 0 && reply
  );
}
function subjects(row, model, isUnderClaim) {
  const line = (name, ...content) => [
    tag("dt", {}, name),
    tag("dd", {}, content)
  ];
  const claimLine = (name, claim) => {
    const standing = tag("span", { class: `badge ${claim.standing}` }, LIST_WORDS[claim.standing].label);
    return line(name, tag("q", { dir: "auto" }, claim.text), tag("p", {}, placeView(claim), " ", standing));
  };
  const { statement } = row;
  const lines = [
    ...statement ? [line("Manual", tag("q", { dir: "auto" }, statement.text), " ", fileView(statement.place))] : [],
    ...rowsAt(model.sections, [row.section]).map((section) => line("Section", placeView(section))),
    ...rowsAt(model.claims, isUnderClaim ? [] : [row.claim]).map((claim) => claimLine("Claim", claim)),
    ...rowsAt(model.claims, row.otherClaims).map((claim) => claimLine("Or claim", claim))
  ];
  return lines.length > 0 && tag("dl", { class: "subjects" }, lines);
}
function findingView(row, model, { isLive, isUnderClaim }) {
  const { post, conflict, confidence, unquoted = [], copies = [] } = row;
  const verdict = joined(DOT, [
    tag("strong", {}, row.verdict),
    confidence && `${confidence} confidence`,
    conflict && ["manual: ", tag("b", {}, conflict.manual), ", source: ", tag("b", {}, conflict.post)]
  ]);
  const elsewhere = copies.map((copy) => [anchor(copy.credit), ", ID ", tag("code", {}, copy.id)]);
  return joined("\n", [
    tag("p", { class: "verdict" }, verdict),
    post ? tag("blockquote", { dir: "auto" }, post.quote) : tag("p", { class: "unquoted" }, joined(" ", unquoted.map(anchor))),
    tag("p", { class: "credit" }, credit(row, model)),
    copies.length > 0 && tag("p", { class: "credit" }, "Also seen: ", joined("; ", elsewhere)),
    subjects(row, model, isUnderClaim),
    actions(row, model, isLive)
  ]);
}

// src/render/site/feed.ts
var MOST_ENTRIES = 100;
var MAX_CLAIM_IN_TITLE = 100;
var POSTED_IN = /^(https?:\/\/[^/]+\/(?!orgs\/)[^/]+\/[^/]+)\/(?:issues|discussions)\/\d/;
function urnOf(...names) {
  const hash = shortHash(30, GENERATOR, ...names);
  return hash.replace(/(.{8})(.{4})(.{3})(.{3})(.{12})/, "urn:uuid:$1-$2-8$3-8$4-$5");
}
function firstAddress(findings) {
  const posts = [...findings].flatMap(({ comment, listed, origin, foundAt }) => {
    const commented = comment?.status === "posted" ? comment.url : void 0;
    const urls = origin === "run" ? [commented, listed] : [listed, commented];
    const address = urls.map((url) => POSTED_IN.exec(url ?? "")?.[1]).find(Boolean);
    return address && origin !== "decision" ? { address, foundAt } : [];
  });
  return posts.sort((one, other) => Date.parse(one.foundAt) - Date.parse(other.foundAt))[0]?.address;
}
function entryOf(row, { foundAt, source }, id, { model, url }) {
  const claim = model.claims[row.claim ?? -1];
  if (!claim) return void 0;
  const onPage = `${url ?? PAGE_FILE}#finding-${row.id}`;
  const lead = claim.standing === "former" ? "The claim, as it read then: " : "The claim: ";
  const html = [
    tag("p", {}, lead, claim.text),
    tag("p", {}, placeView(claim)),
    findingView(row, model, { isLive: false, isUnderClaim: true })
  ];
  return tag(
    "entry",
    {},
    tag("id", {}, id),
    tag("title", {}, `${row.verdict}: ${shorten(oneLine(claim.text), MAX_CLAIM_IN_TITLE)}`),
    tag("updated", {}, foundAt),
    tag("author", {}, tag("name", {}, row.post?.author.label || labelOf(model, "source", source))),
    emptyTag("link", { rel: "alternate", href: readingUrl(row) ?? onPage }),
    url && emptyTag("link", { rel: "related", href: onPage }),
    emptyTag("category", { term: row.kind }),
    tag("content", { type: "html" }, sourceOf(html))
  );
}
function renderFeed(site) {
  const { findings } = site.ledger;
  const repository = site.repositoryUrl && (firstAddress(findings.values()) ?? site.repositoryUrl);
  const newest = site.model.findings.map((row) => inFull(row, site.model)).flatMap((row) => {
    const finding = findings.get(row.id);
    return finding && isMatched(finding) ? { row, finding } : [];
  }).sort((one, other) => Date.parse(other.finding.foundAt) - Date.parse(one.finding.foundAt)).slice(0, MOST_ENTRIES);
  const children = joined("\n", [
    tag("id", {}, urnOf(repository ?? site.url ?? site.title)),
    tag("title", {}, site.title),
    tag("updated", {}, newest[0]?.finding.foundAt ?? site.now.toISOString()),
    tag("author", {}, tag("name", {}, GENERATOR)),
    tag("generator", {}, GENERATOR),
    emptyTag("link", { rel: "self", type: "application/atom+xml", href: `${site.url ?? ""}${FEED_FILE}` }),
    emptyTag("link", { rel: "alternate", type: "text/html", href: site.url ?? PAGE_FILE }),
    ...newest.map(({ row, finding }) => entryOf(row, finding, urnOf(repository ?? "", row.id), site))
  ]);
  const feed = tag("feed", { xmlns: "http://www.w3.org/2005/Atom" }, "\n", children, "\n");
  return `<?xml version="1.0" encoding="utf-8"?>
${sourceOf(feed)}
`;
}

// src/render/site/page.ts
import { createHash } from "node:crypto";
import { readFileSync as readFileSync5 } from "node:fs";

// src/render/site/data-blocks.ts
import { deflateRawSync } from "node:zlib";
function block2(name, value) {
  const json = Buffer.from(JSON.stringify(value));
  const attributes = { type: "application/octet-stream", "data-block": name, "data-bytes": json.length };
  return tag("script", attributes, trusted(deflateRawSync(json).toString("base64")));
}
function dataBlocks({ findings, detailsOf, wordsOf: wordsOf3, ...head2 }) {
  const blocks = (name, values) => {
    const size = BLOCK_SIZES[name];
    return Array.from(
      { length: Math.ceil(values.length / size) },
      (_, index) => block2(name, values.slice(index * size, (index + 1) * size))
    );
  };
  return [
    block2("head", head2),
    blocks("rows", findings),
    blocks("details", findings.map(detailsOf)),
    blocks("words", findings.map(wordsOf3))
  ];
}

// src/render/site/styles.ts
var STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #ffffff; --line: #dde1e7; --text: #1a202b; --soft: #566070; --link: #1757c2;
  --red: #b92d2b; --amber: #8f5a00; --green: #17704a; --blue: #2a62c4; --hit: #ffe58a;
  --red-fill: #cf3a34; --amber-fill: #eeb040; --green-fill: #35a880; --blue-fill: #5b8fe8;
  --grey-fill: #a9b2c0; --track: #cfd5de;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f131a; --card: #181e28; --line: #2c3543; --text: #e5e9f0; --soft: #9da8b8; --link: #86b4ff;
    --red: #ff8d85; --amber: #efbd62; --green: #5fd0a3; --blue: #8fb7ff; --hit: #664f00;
    --red-fill: #e8574f; --amber-fill: #eeb040; --green-fill: #3fb78d; --blue-fill: #5b8fe8;
    --grey-fill: #5d6a7d; --track: #3d485a;
  }
}
.possible, .triage, .former, .idle, .other, .findings { --tone: var(--soft); --fill: var(--grey-fill); }
.contradicts, .disputed, .bad { --tone: var(--red); --fill: var(--red-fill); }
.changed, .warning, .waiting, .correction { --tone: var(--amber); --fill: var(--amber-fill); }
.supports, .ready, .good { --tone: var(--green); --fill: var(--green-fill); }
.related, .weak { --tone: var(--blue); --fill: var(--blue-fill); }
.open { --tone: var(--soft); --fill: var(--track); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
html { scroll-padding-block: 0.5rem 5rem; }
body {
  max-width: 80rem; margin: 0 auto; padding: 1.5rem 1.25rem 5rem; background: var(--page); color: var(--text);
  font: 1rem/1.45 system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
  overflow-wrap: anywhere;
}
h1, h2, p, ul, dl, dd, blockquote { margin: 0; padding: 0; }
h1 { font-size: clamp(1.2rem, 3.5vw, 1.7rem); line-height: 1.2; letter-spacing: -0.02em; margin-bottom: 0.2rem; }
ul { list-style: none; }
a { color: var(--link); text-underline-offset: 0.15em; text-decoration-thickness: 1px; }
code, .actions button { font: 0.78rem/1.45 ui-monospace, 'Liberation Mono', monospace; }
mark { background: var(--hit); color: var(--text); border-radius: 0.15em; }
.stand-in { display: contents; }
@media (scripting: enabled) { .stand-in { display: none; } }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
#lists { outline: 0; }
summary { cursor: pointer; padding: 0.3rem 0; font-size: 0.875rem; color: var(--soft); }
summary:hover { color: var(--text); }
time { white-space: nowrap; }
footer { margin-top: 2rem; }
.hint, .place, .credit, .verdict, .reason, .subjects, .actions { color: var(--soft); font-size: 0.85rem; }
.skip { position: absolute; top: -4rem; padding: 0.4rem 0.75rem; background: var(--card); }
.skip:focus { top: 0.25rem; }
#tiles a, .panel, .entry, .notice, #tray {
  background: var(--card); border: 1px solid var(--line); border-radius: 0.5rem; padding: 0.7rem 0.95rem;
}
.legend li::before, .health b::before, .group h2::before {
  content: ''; display: inline-block; width: 0.65em; height: 0.65em; margin-right: 0.45em;
  border-radius: 50%; background: var(--fill); forced-color-adjust: none;
}
.coverage b, .verdict b, .credit b, .health b { color: var(--text); font-weight: 600; }
.health strong, .verdict strong { color: var(--tone); font-weight: 600; }
.count { color: var(--soft); font-weight: 400; font-variant-numeric: tabular-nums; }

#health { margin-top: 0.2rem; }
#health summary span { display: inline-block; margin-right: 0.9rem; }
#health ul { margin: 0.2rem 0; font-size: 0.875rem; color: var(--soft); }
#health li + li { margin-top: 0.3rem; }
main { display: grid; grid-template-columns: minmax(0, 1fr) 23rem; gap: 1.25rem; align-items: start; margin-top: 0.7rem; }
#tiles { display: grid; grid-template-columns: repeat(5, minmax(0, 1fr)); gap: 0.5rem; }
#tiles a { padding-block: 0.5rem; color: var(--soft); font-size: 0.85rem; line-height: 1.25; text-decoration: none; }
#tiles a:hover, #tiles [aria-current] { border-color: var(--tone); }
#tiles [aria-current] { box-shadow: inset 0 0 0 1px var(--tone); }
#tiles b { display: block; color: var(--tone); font-size: 1.6rem; }
#filters { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 0.5rem; margin-top: 0.75rem; }
input, select {
  width: 100%; height: 2.2rem; padding: 0 0.5rem; font: inherit; color: inherit; text-overflow: ellipsis;
  background: var(--card); border: 1px solid var(--grey-fill); border-radius: 0.4rem;
}
input { grid-column: 1 / -1; height: 2.5rem; padding-inline: 0.7rem; }
select { font-size: 0.875rem; }
select:has(:checked:not([value=''])) { border-color: var(--link); box-shadow: inset 0 0 0 1px var(--link); }
::placeholder { color: var(--soft); }
#tabs { display: flex; gap: 0 1.4rem; margin-top: 0.4rem; border-bottom: 1px solid var(--line); }
#tabs a { padding: 0.55rem 0.1rem; color: var(--text); text-decoration: none; white-space: nowrap; }
#tabs a:hover { box-shadow: 0 2px var(--grey-fill); }
#tabs a[aria-current] { box-shadow: 0 2px var(--link); font-weight: 600; }
.outcome, #tools { display: flex; flex-wrap: wrap; gap: 0 1rem; }
.outcome { margin-top: 0.5rem; }
#tools { margin-left: auto; }
.outcome:has(#outcome:empty) { float: right; margin-top: 0.9rem; }

.notice { margin-top: 1rem; color: var(--soft); }
.group { margin: 0.7rem 0 1.75rem; }
.group h2 { font-size: 1.1rem; }
.entry { margin-top: 0.5rem; border-left: 4px solid var(--fill); }
.claim { font-weight: 600; white-space: pre-line; margin-bottom: 0.1rem; }
.open .claim { font-weight: 400; }
.reason { margin-top: 0.2rem; }
.badge { padding: 0 0.45em; border: 1px solid var(--fill); border-radius: 1em; color: var(--tone); font-size: 0.78rem; white-space: nowrap; }
li.finding { padding: 0.6rem 0; border-top: 1px solid var(--line); }
li.finding:last-child { padding-bottom: 0.1rem; }
blockquote, .unquoted { margin: 0.25rem 0; }
li blockquote, li .unquoted { padding-left: 0.7rem; border-left: 2px solid var(--fill); }
.unquoted { color: var(--soft); font-style: italic; }
.subjects {
  display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0.15rem 0.7rem; margin-top: 0.45rem;
  padding: 0.4rem 0.6rem; border-radius: 0.35rem; background: var(--page);
}
.subjects q { color: var(--text); }
.actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.35rem; margin-top: 0.5rem; }
button {
  padding: 0.25rem 0.5rem; border: 1px solid var(--line); border-radius: 0.35rem; background: var(--card);
  color: var(--text); font: inherit; cursor: pointer;
}
button span { color: var(--soft); }
button:hover, button.picked { border-color: var(--link); }
button.picked::after { content: ' \\2713'; color: var(--link); }
.reply { margin-left: auto; }
.more { margin-top: 0.5rem; font-size: 0.9rem; }
#tray {
  position: fixed; inset: auto 0.5rem 0.75rem; display: flex; flex-wrap: wrap; align-items: center; gap: 0.3rem 0.6rem;
  width: fit-content; margin: auto; padding-block: 0.45rem; border-color: var(--link); font-size: 0.875rem;
  box-shadow: 0 4px 18px #0004;
}
#to-copy { white-space: pre-line; }

.to-charts { display: none; }
.panel + .panel { margin-top: 0.75rem; }
.panel h2 { font-size: 1rem; margin-bottom: 0.3rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0 0.7rem; margin-bottom: 0.5rem; color: var(--soft); font-size: 0.78rem; }
table { width: 100%; border-collapse: collapse; font-size: 0.82rem; font-variant-numeric: tabular-nums; }
th { text-align: left; font-weight: 400; }
svg { display: block; width: 100%; overflow: visible; }
svg a:hover { opacity: 0.7; }
rect { fill: var(--fill); }
.coverage thead { position: absolute; clip-path: inset(50%); width: 1px; height: 1px; overflow: hidden; }
.coverage th { width: 50%; padding: 0.2rem 0.5rem 0.2rem 0; line-height: 1.25; }
.coverage th a { color: inherit; text-decoration-color: var(--line); }
.coverage th a:hover, .coverage [aria-current] { color: var(--link); text-decoration-color: currentColor; }
.coverage svg { height: 0.8rem; }
.coverage td:last-child { width: 1%; padding-left: 0.5rem; text-align: right; white-space: nowrap; color: var(--soft); }
.weeks { width: calc(100% - 1rem); margin: auto; }
.weeks text { fill: var(--soft); font-size: 0.75rem; }
.weeks line { stroke: var(--line); }
.weeks .cut { fill: var(--card); }
.figures tr > * { padding: 0.2rem 0; border-top: 1px solid var(--line); }
.figures tr > * + * { text-align: right; }

@media (max-width: 62rem) {
  main { grid-template-columns: minmax(0, 1fr); }
  .to-charts { display: inline; }
}
@media (max-width: 40rem) {
  body { padding: 0.8rem 0.65rem 5rem; }
  header .hint, #health summary { font-size: 0.8rem; }
  main { margin-top: 0.3rem; }
  #tiles { gap: 0.25rem; }
  #tiles a { padding: 0.35rem 0.15rem; font-size: 0.72rem; text-align: center; }
  #tiles b { font-size: 1.2rem; }
  #filters { grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.35rem; margin-top: 0.5rem; }
  #tabs { gap: 0; font-size: 0.85rem; line-height: 1.25; }
  #tabs a { flex: 1; padding-block: 0.35rem; text-align: center; }
  #tabs .count { display: block; }
  .outcome:has(#outcome:empty) { float: none; margin: 0.4rem 0 -0.5rem; }
  .panel, .entry { padding: 0.6rem 0.7rem; }
  .claim, blockquote { font-size: 0.94rem; }
  .subjects { display: block; }
  .subjects dt { float: left; margin-right: 0.4em; font-weight: 600; }
  .actions button { padding-block: 0.45rem; }
  [data-for] span { display: none; }
}
@media print {
  #filters, #tabs, #tools, #tray, .skip, [data-for] { display: none; }
}
`;

// src/render/site/view/address.ts
var VIEWS = ["", "claims", "findings", ...OVERVIEW_LISTS];
var FILTERS = ["q", ...CHOICES2, "week"];
var NO_FILTERS = { q: "", category: "", chapter: "", source: "", authority: "", week: "" };
var OVERVIEW = { view: "", ...NO_FILTERS, more: 0, fold: "" };
function addressOf(view) {
  const given = Object.entries(view).filter(([, value]) => Boolean(value));
  return `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString()}`;
}
function changed(view, changes) {
  return { ...view, more: 0, fold: "", ...changes };
}
function isFiltered(view) {
  return FILTERS.some((name) => view[name].trim() !== "");
}

// src/render/site/view/selection.ts
function passes(row, { category, source, authority, week }) {
  return (!category || row.categories.includes(category)) && (!source || row.sources.includes(source)) && (!authority || row.authority === authority) && (!week || row.week === week);
}
function claimsIn(model, view, terms) {
  const needsFinding = Boolean(view.category || view.source || view.authority || view.week);
  return model.claims.flatMap((claim) => {
    if (view.chapter && claim.chapter !== view.chapter) return [];
    const unmet = terms.filter((term) => !holds(claim, term, model));
    const findings = rowsAt(model.findings, claim.findings).filter(
      (row) => passes(row, view) && unmet.every((term) => holds(row, term, model))
    );
    return findings.length > 0 || !needsFinding && unmet.length === 0 ? { claim, findings } : [];
  });
}
function findingsIn(model, view, terms) {
  return model.findings.filter((row) => {
    if (!passes(row, view)) return false;
    const subjects2 = [model.claims[row.claim ?? -1], model.sections[row.section ?? -1]];
    return (!view.chapter || subjects2.some((subject) => subject?.chapter === view.chapter)) && terms.every(
      (term) => holds(row, term, model) || subjects2.some((subject) => subject && holds(subject, term, model))
    );
  });
}
function select(model, view, isLive) {
  const terms = termsOf(view.q, model);
  return {
    model,
    view,
    terms,
    isLive,
    claims: claimsIn(model, view, terms),
    findings: findingsIn(model, view, terms)
  };
}
function membersOf({ claims, findings }, list2) {
  switch (list2) {
    case "waiting":
      return findings.filter(({ waits }) => waits);
    case "other":
      return findings.filter(({ waits, claim }) => !waits && claim === void 0);
    case "findings":
      return findings.toSorted(
        ({ foundOn: one }, { foundOn: other }) => Number(one < other) - Number(one > other)
      );
    case "claims":
      return claims.filter(({ claim }) => claim.standing !== "former");
    default:
      return claims.filter(({ claim }) => claim.standing === list2);
  }
}
function hrefTo({ view, isLive }, changes) {
  return isLive ? addressOf(changed(view, changes)) : `#${changes.view ?? ""}`;
}

// src/render/site/view/controls.ts
var UNSET = {
  category: "All categories",
  chapter: "All chapters",
  source: "All sources",
  authority: "Any authority"
};
function linkTo(view, selection, ...content) {
  const current = selection.view.view === view && "page";
  const href = hrefTo(selection, { view });
  return tag("a", { id: `to-${view || "overview"}`, class: view, href, "aria-current": current }, content);
}
function tilesView(selection) {
  return STANDING_LISTS.map((list2) => {
    const count = tag("b", {}, figure(membersOf(selection, list2).length));
    return linkTo(list2, selection, count, " ", tag("span", {}, LIST_WORDS[list2].label));
  });
}
function searchView() {
  const search = { id: "q", type: "search", placeholder: "Search words, an author, #12 or an id" };
  return emptyTag("input", {
    ...search,
    "aria-label": "Search",
    "aria-keyshortcuts": "/",
    autocomplete: "off"
  });
}
function choicesView({ choices }) {
  return CHOICES2.map((choice) => {
    const options = choices[choice].map(([value, label]) => tag("option", { value }, capitalize(label)));
    const attributes = { id: choice, "aria-label": capitalize(choice), autocomplete: "off" };
    return tag("select", attributes, tag("option", { value: "" }, UNSET[choice]), options);
  });
}

// src/render/site/view/coverage-chart.ts
var percent = (share) => `${(share * 100).toFixed(2)}%`;
function legend(keys) {
  return tag(
    "ul",
    { class: "legend" },
    keys.map(([style, label]) => tag("li", { class: style }, label))
  );
}
function mark(href, title, shapes) {
  return tag("a", { href, tabindex: -1 }, tag("title", {}, title), shapes);
}
var sumOf = (parts) => parts.reduce((sum, { count }) => sum + count, 0);
function coverageChart(selection) {
  const { model, view, terms } = selection;
  const claims = claimsIn(model, { ...view, chapter: "" }, terms).map(({ claim }) => claim);
  const rows = model.choices.chapter.map(([chapter, title]) => {
    const own = claims.filter((claim) => claim.chapter === chapter);
    const parts = STANDING_LISTS.map((list2) => {
      const count = own.filter(({ standing }) => standing === list2).length;
      return { list: list2, count, words: `${LIST_WORDS[list2].label}: ${count}` };
    });
    return { chapter, title, parts: parts.filter(({ count }) => count > 0) };
  }).filter(({ parts }) => parts.length > 0);
  if (rows.length === 0) return tag("p", { class: "hint" }, "No claim to show.");
  const longest = Math.max(...rows.map(({ parts }) => sumOf(parts)));
  const body = rows.map(({ chapter, title, parts }) => {
    const bars = parts.map(({ list: list2, count, words }, index) => {
      const x = percent(sumOf(parts.slice(0, index)) / longest);
      const bar = emptyTag("rect", { class: list2, x, width: percent(count / longest), height: "100%" });
      return mark(hrefTo(selection, { view: list2, chapter }), words, bar);
    });
    const spoken = parts.map(({ words }) => words).join(", ");
    const link = {
      href: hrefTo(selection, { view: "claims", chapter }),
      "aria-current": view.chapter === chapter && "true"
    };
    const covered = sumOf(parts.filter(({ list: list2 }) => list2 !== "open"));
    return tag(
      "tr",
      {},
      tag("th", { scope: "row" }, tag("a", link, title)),
      tag("td", {}, tag("svg", { role: "img", "aria-label": spoken }, bars)),
      tag("td", {}, tag("b", {}, covered), ` of ${sumOf(parts)}`)
    );
  });
  const columns2 = ["Chapter", "Claims by standing", "With evidence"].map(
    (name) => tag("th", { scope: "col" }, name)
  );
  return [
    legend(STANDING_LISTS.map((list2) => [list2, LIST_WORDS[list2].label])),
    tag("table", { class: "coverage" }, tag("thead", {}, tag("tr", {}, columns2)), tag("tbody", {}, body))
  ];
}

// src/render/site/view/list-view.ts
var IN_OVERVIEW = 5;
var AT_ONCE = 50;
var CLAIMS_AT_ONCE = 500;
var FINDINGS_UNDER_CLAIM = 5;
var UNFOLD_UP_TO = 20;
var TALLY_WORDS = {
  contradicts: "against",
  changed: "on a later change",
  supports: "in support",
  related: "with no clear side",
  possible: "of low confidence",
  triage: "for triage"
};
function rest(label, href, { isLive }, count) {
  const content = isLive ? tag("a", { href }, label) : `It takes JavaScript to show ${figure(count)} more.`;
  return tag("p", { class: "more" }, content);
}
function findingsUnder({ claim, findings }, selection) {
  const { model, view, isLive } = selection;
  const item = (row) => tag(
    "li",
    { id: `finding-${row.id}`, class: `finding ${row.kind}` },
    findingView(row, model, { isLive, isUnderClaim: true })
  );
  const most = !isLive && isLarge(model) ? 0 : FINDINGS_UNDER_CLAIM;
  const left = findings.length - most;
  const all = hrefTo(selection, { view: "findings", q: `${view.q} ${claim.id}`.trim() });
  return [
    tag(
      "ul",
      {},
      joined(
        "\n",
        findings.slice(0, most).map((row) => item(inFull(row, model)))
      )
    ),
    left > 0 && rest(`Show all ${figure(findings.length)} findings`, all, selection, left)
  ];
}
function tallyOf({ claim, findings }) {
  const tallies = KINDS.map((kind) => ({ kind, count: findings.filter((row) => row.kind === kind).length })).filter(({ count }) => count > 0).map(
    ({ kind, count }, index) => `${index === 0 ? counted(count, "finding") : count} ${TALLY_WORDS[kind]}`
  );
  const hidden = claim.findings.length - findings.length;
  return `${tallies.join(", ")}${hidden > 0 ? ` (${hidden} more outside the filters)` : ""}`;
}
function claimCard(shown, isOpen, selection) {
  const { claim, findings } = shown;
  const standing = tag("span", { class: `badge ${claim.standing}` }, claim.standing);
  return tag(
    "article",
    { id: `claim-${claim.id}`, class: `entry ${claim.standing}`, tabindex: -1 },
    tag("p", { class: "claim", dir: "auto" }, claim.text),
    tag("p", { class: "place" }, placeView(claim)),
    claim.reason && tag("p", { class: "reason" }, standing, " ", claim.reason),
    findings.length > 0 && tag(
      "details",
      { open: isOpen, "data-claim": claim.id },
      tag("summary", {}, tallyOf(shown)),
      // The script fills a fold when it is opened.
      (isOpen || !selection.isLive) && findingsUnder(shown, selection)
    )
  );
}
function findingCard(row, { model, view, isLive }) {
  const id = view.view === "" && row.claim !== void 0 ? void 0 : `finding-${row.id}`;
  return tag(
    "article",
    {
      id,
      class: `entry finding ${row.categories.includes("correction") ? "correction" : row.kind}`,
      tabindex: -1
    },
    findingView(row, model, { isLive, isUnderClaim: false })
  );
}
function isUnfolded(list2, position, { view, claims }) {
  if (view.fold) return view.fold === "open";
  if (isFiltered(view) && claims.length <= UNFOLD_UP_TO) return true;
  return view.view === list2 && list2 !== "open" && position < UNFOLD_UP_TO;
}
function listView(list2, selection) {
  const { view, isLive } = selection;
  const members = membersOf(selection, list2);
  const [first] = members;
  if (!first) return void 0;
  const isGlance = isLive && view.view === "" && !isFiltered(view);
  const isSparing = isLive ? view.q !== "" : isLarge(selection.model);
  const atOnce = "rank" in first || isSparing ? AT_ONCE : CLAIMS_AT_ONCE;
  const most = isGlance ? IN_OVERVIEW : atOnce * (view.more + 1);
  const cards = members.slice(0, most).map(
    (member, position) => "rank" in member ? findingCard(inFull(member, selection.model), selection) : claimCard(member, isUnfolded(list2, position, selection), selection)
  );
  const left = members.length - most;
  const [label, changes] = isGlance ? [`Show all ${figure(members.length)}`, { view: list2 }] : [
    `Show ${figure(Math.min(left, atOnce))} more of ${figure(members.length)}`,
    { ...view, more: view.more + 1 }
  ];
  return tag(
    "section",
    { id: list2, class: `group ${list2}` },
    tag("h2", {}, LIST_WORDS[list2].label, " ", tag("span", { class: "count" }, figure(members.length))),
    tag("p", { class: "hint" }, LIST_WORDS[list2].meaning),
    joined("\n", cards),
    left > 0 && rest(label, hrefTo(selection, changes), selection, left)
  );
}
function nothingView(selection) {
  const { view, claims, findings } = selection;
  const notice = (...content) => tag("p", { class: "notice" }, content);
  if (!isFiltered(view)) {
    if (view.view === "") return notice("The manual has no unverified claim, and nothing has been found.");
    return notice(view.view === "waiting" ? "Nothing waits for a decision." : "This list is empty.");
  }
  return claims.length + findings.length > 0 ? notice(
    "Nothing matches in this list. ",
    tag("a", { href: hrefTo(selection, { view: "" }) }, "See what matches in the others.")
  ) : notice("Nothing matches. Try fewer words or filters.");
}
function listsView(selection) {
  const { view } = selection.view;
  const lists = view === "" ? OVERVIEW_LISTS : view === "claims" ? STANDING_LISTS : [view];
  const drawn = lists.map((list2) => listView(list2, selection));
  return drawn.some(Boolean) ? joined("\n", drawn) : nothingView(selection);
}

// src/render/site/view/weeks-chart.ts
var FEWEST_WEEKS = 8;
var MOST_WEEKS = 52;
var OUTLIER = 4;
var TOP = 22;
var BASE = 152;
var HEIGHT = 174;
var SERIES = [
  { style: "contradicts", label: "Conflicts", kinds: ["contradicts", "changed"] },
  { style: "related", label: "Other matches", kinds: ["supports", "related"] },
  { style: "triage", label: "Triage", kinds: ["possible", "triage"] }
];
function weeksOf(findings, present) {
  const first = findings.reduce((earliest, { week }) => week < earliest ? week : earliest, present);
  const length = Math.min(MOST_WEEKS, Math.max(FEWEST_WEEKS, daysBetween(first, present) / 7 + 1));
  const weeks = Array.from({ length }, (_, index) => ({
    sunday: dayOf(addDays(present, (index + 1 - length) * 7)),
    counts: SERIES.map(() => 0),
    total: 0
  }));
  const bySunday = new Map(weeks.map((week) => [week.sunday, week]));
  for (const { week: sunday, kind } of findings) {
    const week = bySunday.get(sunday);
    if (!week) continue;
    week.total++;
    week.counts = SERIES.map(
      ({ kinds }, series) => (week.counts[series] ?? 0) + Number(kinds.includes(kind))
    );
  }
  return weeks;
}
function columns(weeks, hrefOf) {
  const [highest = 0, second = 0] = weeks.map(({ total }) => total).sort((one, other) => other - one);
  const ceiling = second > 0 && highest > second * OUTLIER ? second * 1.4 : highest;
  const slot = 1 / weeks.length;
  const scale = [highest, ...highest > ceiling ? [second] : []];
  const labelled = scale.map((total) => weeks.findLast((week) => week.total === total));
  return weeks.map((week, index) => {
    const { sunday, counts, total } = week;
    if (total === 0) return void 0;
    const across = { x: percent((index + 0.12) * slot), width: percent(0.76 * slot) };
    let y = BASE;
    const bars = counts.map((count, series) => {
      const height = count / Math.max(total, ceiling) * (BASE - TOP);
      y -= height;
      const box = { ...across, y: y.toFixed(1), height: height.toFixed(1) };
      return count > 0 && emptyTag("rect", { class: SERIES[series]?.style, ...box });
    });
    const label = { x: percent((index + 0.5) * slot), y: (y - 6).toFixed(1), "text-anchor": "middle" };
    return mark(hrefOf(sunday), `Week to ${sunday}: ${counted(total, "finding")}`, [
      bars,
      total > ceiling && emptyTag("rect", { class: "cut", ...across, y: TOP + 12, height: 5 }),
      (weeks.length <= 12 || labelled.includes(week)) && tag("text", label, figure(total))
    ]);
  });
}
function weeksTable(weeks, hrefOf) {
  const head2 = ["Week to", ...SERIES.map(({ label }) => label)].map(
    (name) => tag("th", { scope: "col" }, name)
  );
  const rows = weeks.toReversed().map(
    ({ sunday, counts }) => tag(
      "tr",
      {},
      tag("th", { scope: "row" }, tag("a", { href: hrefOf(sunday) }, sunday)),
      counts.map((count) => tag("td", {}, figure(count)))
    )
  );
  return tag("table", { class: "figures" }, tag("thead", {}, tag("tr", {}, head2)), tag("tbody", {}, rows));
}
function weeksChart(selection) {
  const { model, view, terms } = selection;
  if (model.findings.length === 0) return tag("p", { class: "hint" }, "Nothing has been found yet.");
  const findings = findingsIn(model, { ...view, week: "" }, terms);
  const weeks = weeksOf(findings, model.week);
  const hrefOf = (week) => hrefTo(selection, { view: "findings", week });
  const drawn = weeks.reduce((sum, { total }) => sum + total, 0);
  const spoken = `${counted(drawn, "finding")} in ${weeks.length} weeks. The table below has the figures.`;
  return [
    legend(SERIES.map(({ style, label }) => [style, label])),
    tag(
      "svg",
      { class: "weeks", role: "img", "aria-label": spoken, height: HEIGHT },
      columns(weeks, hrefOf),
      emptyTag("line", { x1: 0, x2: "100%", y1: BASE, y2: BASE }),
      tag("text", { x: 0, y: HEIGHT - 4 }, weeks[0]?.sunday),
      tag("text", { x: "100%", y: HEIGHT - 4, "text-anchor": "end" }, weeks.at(-1)?.sunday)
    ),
    drawn < findings.length && tag("p", { class: "hint" }, `And ${figure(findings.length - drawn)} in other weeks.`),
    tag("details", {}, tag("summary", {}, "The figures"), weeksTable(weeks, hrefOf))
  ];
}

// src/render/site/page.ts
var digestOf = (source) => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
function browserScript() {
  return readFileSync5(new URL("page.js", import.meta.url), "utf8").replaceAll("\r\n", "\n");
}
function head({ title }, script) {
  const policy = [
    "default-src 'none'",
    `style-src ${digestOf(STYLES)}`,
    `script-src ${digestOf(script)}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'"
  ];
  return joined("\n", [
    emptyTag("meta", { charset: "utf-8" }),
    emptyTag("meta", { "http-equiv": "Content-Security-Policy", content: policy.join("; ") }),
    emptyTag("meta", { name: "generator", content: GENERATOR }),
    emptyTag("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    emptyTag("meta", { name: "referrer", content: "no-referrer" }),
    tag("title", {}, title),
    // Without an icon of its own, a browser asks the server for one.
    emptyTag("link", { rel: "icon", href: "data:," }),
    emptyTag("link", { rel: "alternate", type: "application/atom+xml", title, href: FEED_FILE }),
    tag("style", {}, trusted(STYLES))
  ]);
}
function healthView({ sources }) {
  if (sources.length === 0) return tag("p", { class: "hint" }, "No source is configured.");
  const lines = sources.map(({ title, level, label, detail }) => {
    const brief = [tag("b", {}, title), " ", tag("strong", {}, label)];
    return [tag("span", { class: level }, brief), tag("li", { class: level }, brief, " ", detail)];
  });
  return tag(
    "details",
    { id: "health", class: "health" },
    tag(
      "summary",
      {},
      tag("span", {}, "Source health"),
      " ",
      joined(
        " ",
        lines.map(([brief]) => brief)
      )
    ),
    tag(
      "ul",
      { class: "panel" },
      lines.map(([, whole]) => whole)
    )
  );
}
function masthead(site) {
  const { title, now, manualVersion, repositoryUrl: repositoryUrl2 } = site;
  const facts = joined(DOT, [
    repositoryUrl2 && anchor(linkOf(repositoryUrl2.split("/").slice(-2).join("/"), repositoryUrl2)),
    manualVersion && `Describes version ${manualVersion}`,
    [
      "As of ",
      tag("time", { datetime: now.toISOString() }, `${now.toISOString().slice(0, 16).replace("T", " ")} UTC`)
    ],
    tag("a", { href: FEED_FILE }, "Atom feed")
  ]);
  const charts = tag("span", { class: "to-charts" }, DOT, tag("a", { href: "#charts" }, "Charts"));
  return tag(
    "header",
    {},
    tag("h1", {}, title),
    tag("p", { class: "hint" }, facts, charts),
    healthView(site)
  );
}
function mainView(model) {
  const overview = select(model, OVERVIEW, false);
  const standIn = (content) => tag("div", { class: "stand-in" }, content);
  const panel = (id, heading, chart) => tag("section", { class: "panel" }, tag("h2", {}, heading), tag("div", { id }, standIn(chart)));
  const scripted = { class: "scripted", hidden: true };
  const work = joined("\n", [
    tag("nav", { id: "tiles", "aria-label": "Claims by standing" }, standIn(tilesView(overview))),
    tag("div", { id: "filters", role: "search", ...scripted }, searchView(), choicesView(model)),
    tag("nav", { id: "tabs", "aria-label": "Lists", ...scripted }),
    tag(
      "p",
      { class: "outcome hint" },
      tag("span", { id: "outcome", role: "status" }),
      tag("span", { id: "tools" })
    ),
    tag("div", { id: "lists", tabindex: -1 }, standIn(listsView(overview)))
  ]);
  const charts = [
    panel("coverage", "Coverage by chapter", coverageChart(overview)),
    panel("weeks", "Findings by week", weeksChart(overview))
  ];
  return tag("main", {}, tag("div", {}, work), tag("aside", { id: "charts" }, charts));
}
function renderPage(site) {
  const script = browserScript();
  const body = joined("\n", [
    tag("a", { class: "skip", href: "#lists" }, "Skip to the lists"),
    masthead(site),
    mainView(site.model),
    tag(
      "div",
      { id: "tray", hidden: true },
      tag("span", { id: "copied", role: "status" }),
      tag("button", { id: "copy-all", type: "button" }),
      tag("button", { id: "close-tray", type: "button" }, "Clear")
    ),
    tag(
      "footer",
      { class: "hint" },
      `Matched automatically by ${GENERATOR}: read the source before you rely on a verdict. Quotes belong to their authors.`
    ),
    dataBlocks(site.model),
    tag("script", {}, trusted(script))
  ]);
  const html = tag("html", { lang: "en" }, tag("head", {}, head(site, script)), tag("body", {}, body));
  const page = `<!doctype html>
${sourceOf(html)}
`;
  return isLarge(site.model) ? page.replace(/[\u0100-\u{10ffff}]/gu, (sign) => `&#${sign.codePointAt(0) ?? ""};`) : page;
}

// src/render/site/write.ts
var SIGNATURES = [`<meta name="generator" content="${GENERATOR}"`, `<generator>${GENERATOR}<`];
function isForeign(path) {
  const text = existsSync8(path) ? readFileSync6(path, "utf8") : "";
  return text !== "" && !SIGNATURES.some((signature) => text.includes(signature));
}
function writeSite(site, folder) {
  const files = /* @__PURE__ */ new Map([
    [join2(folder, PAGE_FILE), renderPage(site)],
    [join2(folder, FEED_FILE), renderFeed(site)]
  ]);
  try {
    const foreign = [...files.keys()].find(isForeign);
    if (foreign) throw new Error(`${foreign} is not from an earlier report, and was left untouched`);
    mkdirSync4(folder, { recursive: true });
    for (const [path, text] of files) writeFileSync5(path, text);
  } catch (error) {
    throw new SetupError(
      `The report cannot be written: ${messageOf(error)}. Name another folder with --out.`
    );
  }
  return [...files.keys()];
}

// src/commands/report.ts
var DEFAULT_TITLE = "Evidence for the manual";
function folderUrl(typed) {
  const address = webUrl(typed);
  if (!address)
    throw new SetupError(`--url "${typed}" is no address; write it like https://example.org/evidence/.`);
  const { origin, pathname } = new URL(address);
  const folder = pathname.endsWith(`/${PAGE_FILE}`) ? pathname.slice(0, -PAGE_FILE.length) : pathname;
  return `${origin}${folder}${folder.endsWith("/") ? "" : "/"}`;
}
async function report2(world, options) {
  if (options.out.trim() === "") throw new SetupError('--out is empty; name a folder, such as "site".');
  const url = options.url ? folderUrl(options.url) : void 0;
  const workspace = await openWorkspace(world, options);
  const { config, store, repository } = workspace;
  const manual = workspace.manual();
  const { lineUrl } = createPresenter("", {
    cwd: world.cwd,
    config: { ...config, manual: { ...config.manual, path: workspace.manualFolder } },
    manual,
    fileUrl: repository?.fileUrl ?? fileUrlOn(world, "HEAD")
  });
  const { now } = world;
  const ledger = await workspace.ledger();
  const sources = knownSources(config, store.sections);
  const home = repositoryUrl(world.env);
  const model = buildModel({
    now,
    manual,
    ledger,
    waiting: waitingEntries(ledger, { manual, now, lapseWeeks: config.digest.lapse_weeks }),
    sources,
    openIssues: repository && await workspace.openIssues(),
    communityAuthors: config.settle.community_authors,
    settlesByReply: config.settle.pull_requests,
    lineUrl,
    issueUrl: (issue) => home && `${home}/issues/${issue}`
  });
  const site = {
    title: oneLine(options.title ?? "") || DEFAULT_TITLE,
    now,
    url,
    repositoryUrl: home,
    manualVersion: config.manual.version,
    sources: sources.map((source) => healthOf(source, now)),
    ledger,
    model
  };
  for (const path of writeSite(site, resolve14(world.cwd, options.out))) world.print(path);
  const claims = model.claims.filter(({ standing }) => standing !== "former").length;
  world.log.info(
    `The report shows ${counted(claims, "claim")} and ${counted(model.findings.length, "finding")}.`
  );
}
var reportCommand = (program2, { world }) => {
  program2.command("report").description("Write a web page and an Atom feed of the claims and their evidence").requiredOption("--out <dir>", "the folder for index.html and feed.xml").option("--title <text>", `the title of both (default: ${DEFAULT_TITLE})`).option("--url <address>", "where the folder will be published, for the feed's links").option("--manual <dir>", "the manual's folder (default: manual.path of the configuration)").option("--config <file>", `the configuration (default: ${DEFAULT_CONFIG_PATH}, if there is one)`).option("--now <iso>", "the time that the report is made for").action(
    (options) => report2(options.now ? { ...world, now: parseNow(options.now) } : world, options)
  );
};

// src/commands/run.ts
async function run({ world, exitWith }, flags) {
  limitHeapGrowth();
  const dryRun = flags.dryRun === true || flags.fixtures !== void 0;
  const result = await runMonitor(world, {
    mode: parseMode(flags.mode ?? "steady-state"),
    source: flags.source ?? "",
    config: flags.config ?? DEFAULT_CONFIG_PATH,
    dryRun,
    fixtures: flags.fixtures,
    now: flags.now ?? world.env.AURORA_MONITOR_NOW
  });
  for (const text of flags.json ? [jsonLine(result)] : printedResult(result, dryRun)) world.print(text);
  if (!result.ok) exitWith(EXIT.failed);
}
var runCommand = (program2, commandLine) => {
  program2.command("run").description("Read the sources, comment on issues, post what is due and commit the state").option("--source <names>", "the sources to run, separated by commas (default: all enabled)").option("--mode <mode>", "steady-state (default), backfill, or commands to carry out replies alone").option("--config <file>", `the configuration (default: ${DEFAULT_CONFIG_PATH})`).option("--dry-run", "print what would be posted, and write nothing").option("--fixtures <dir>", "read recorded responses in place of the network; implies --dry-run").option("--now <iso>", "the time that the run counts as happening").option("--json", "print the result as one line of JSON").action((flags) => run(commandLine, flags));
};
var demoCommand = (program2, commandLine) => {
  program2.command("demo").description("A dry run on the shipped, invented fixtures; needs no token and no network").option("--source <names>", "the sources to show, separated by commas (default: all)").option("--json", "print the result as one line of JSON").action((flags) => {
    commandLine.world.log.info(
      "A dry run on fixtures. The game, its manual and every post and author are invented."
    );
    return run(commandLine, { ...flags, fixtures: packagePath("fixtures") });
  });
};

// src/commands/status-backlog.ts
var CLAIMS_SHOWN = 5;
var MAX_CLAIM_SHOWN = 100;
function tryLoadManual(workspace, { log }) {
  try {
    return workspace.manual();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    log.warn(`No standings are shown. ${error.message}`);
    return void 0;
  }
}
async function backlogOf(workspace, world) {
  const { config, store } = workspace;
  const manual = tryLoadManual(workspace, world);
  if (!manual) {
    const ledger2 = buildLedger(manualFrom([], config.manual), await store.records());
    return { waiting: undecidedEntries(ledger2).sort(byUrgency), claims: void 0 };
  }
  const ledger = await workspace.ledger();
  const rules = { manual, now: world.now, lapseWeeks: config.digest.lapse_weeks };
  const standings = [...standingsOf(ledger, config.settle.community_authors).values()];
  return {
    waiting: waitingEntries(ledger, rules).sort(byUrgency),
    claims: standings.map(({ claim, standing, reason, best }) => {
      const { id, file, line, issues } = claim;
      return { id, file, line, text: claimWords(claim), issues, standing, reason, finding: best?.id };
    })
  };
}
function describeClaims(claims) {
  if (!claims) return [];
  const groups = STANDINGS.map((name) => ({ name, own: claims.filter(({ standing }) => standing === name) }));
  const counts = groups.map(({ name, own }) => `${own.length} ${name}`).join(", ");
  const lines = groups.filter(({ name }) => name !== "open").flatMap(({ name, own }) => [
    ...own.slice(0, CLAIMS_SHOWN).flatMap(({ file, line, text, reason, finding = "" }) => [
      `  ${name.padEnd(9)} ${oneLine(file)}:${line}  ${shorten(oneLine(text), MAX_CLAIM_SHOWN)}`,
      `            ${reason} See finding ${finding}.`
    ]),
    ...own.length > CLAIMS_SHOWN ? [`  ${name.padEnd(9)} and ${own.length - CLAIMS_SHOWN} more, which "aurora-monitor claims" lists`] : []
  ]);
  return ["", `${counted(claims.length, "claim")}: ${counts}`, ...lines];
}

// src/commands/status.ts
var IDS_SHOWN = 10;
function healthOf2(source, section, now) {
  const { lastSuccess, failingSince, reason = "" } = section.health;
  if (!source) return ["removed", "It is in the state but not in the configuration, so it is not run."];
  const off = `Off. ${source.off ?? ""}`;
  if (!source.settings.enabled) return ["off", off];
  if (failingSince) return ["failing", `Failing since ${failingSince}: ${reason}`];
  if (source.off !== void 0 && !lastSuccess) return ["off", off];
  const hasBackfill = section.digestedThrough !== void 0 && section.type === source.settings.type;
  if (!hasBackfill && !source.type.startsWithoutBackfill) {
    const command = `aurora-monitor run --mode backfill --source ${source.name}`;
    return [
      "needs-backfill",
      `Its backfill is not complete. Run "${command}", or its workflow in that mode.`
    ];
  }
  if (!lastSuccess) return ["not-run", "It has not run yet."];
  const stale = stalenessOf(section, now);
  return stale ? ["stale", stale.message] : ["ok", `OK, last read on ${lastSuccess}.`];
}
function statusOf(name, source, stored, { waiting, now }) {
  const section = stored ?? emptySourceState(source?.settings.type ?? "", dayOf(now));
  const [health, message] = healthOf2(source, section, now);
  const isScheduled = source?.settings.enabled === true && section.digestedThrough !== void 0;
  return {
    name,
    type: source?.settings.type ?? section.type,
    health,
    message,
    lastSuccess: section.health.lastSuccess,
    failingSince: section.health.failingSince,
    outbox: {
      comments: section.findings.filter(isDue).map(({ id, match: match2 }) => ({ id, issue: match2?.issue })),
      rows: section.findings.filter(({ listed }) => listed === void 0).length
    },
    due: source?.settings.enabled ? dueDigests(name, section, now).map(({ kind, day }) => ({ kind, day })) : [],
    nextDigest: isScheduled ? dayOf(addDays(lastSunday(now), 7)) : void 0,
    undecided: waiting.filter((finding) => finding.source === name).map(({ id }) => id)
  };
}
function listFirstFew(entries) {
  if (entries.length === 0) return "";
  return ` (${entries.slice(0, IDS_SHOWN).join(", ")}${entries.length > IDS_SHOWN ? ", \u2026" : ""})`;
}
function describe6({ name, type, message, outbox, due, nextDigest, undecided }) {
  const heading = oneLine(`${name} (${type}): ${message}`);
  if (!nextDigest && outbox.rows + outbox.comments.length + undecided.length === 0) return heading;
  const issues = [...new Set(outbox.comments.map(({ issue }) => `#${issue ?? ""}`))];
  const digests = due.map(
    ({ kind, day }) => `the ${kind === "week" ? "digest" : "backfill's report"} of ${day}`
  );
  return [
    heading,
    `  Outbox:    ${counted(outbox.comments.length, "finding")} for a comment${listFirstFew(issues)}, ${counted(outbox.rows, "row")} for a digest`,
    `  Due:       ${digests.join(" and ") || `nothing${nextDigest ? `; the next digest is on ${nextDigest}` : ""}`}`,
    `  Undecided: ${undecided.length}${listFirstFew(undecided)}`
  ].join("\n");
}
async function status(world, flags) {
  const config = loadConfig(world.cwd, flags.config);
  const configured = selectSources(config, flags.source ?? Object.keys(config.sources).join(), world);
  const workspace = await openWorkspace(world, flags);
  const { store, stateFrom } = workspace;
  const { waiting, claims } = await backlogOf(workspace, world);
  const names = /* @__PURE__ */ new Set([
    ...configured.map(({ name }) => name),
    ...flags.source ? [] : store.sections.keys()
  ]);
  const sources = [...names].map(
    (name) => statusOf(
      name,
      configured.find((source) => source.name === name),
      store.sections.get(name),
      { waiting, now: world.now }
    )
  );
  world.print(
    flags.json ? jsonLine({ now: world.now, stateFrom, sources, claims }) : [...sources.map(describe6), ...describeClaims(claims)].join("\n")
  );
}
var statusCommand = (program2, { world }) => {
  program2.command("status").description("Show each source's health, its outbox and what is due, and the claims' standings.").option("--source <names>", "the sources to show, separated by commas (default: all)").option("--now <iso>", "the time for which to show what is due").addOption(configOption()).addOption(jsonOption()).action((flags) => status(flags.now ? { ...world, now: parseNow(flags.now) } : world, flags));
};

// src/commands/program.ts
var COMMANDS = [
  demoCommand,
  initCommand,
  doctorCommand,
  runCommand,
  statusCommand,
  citeCommand,
  fixCommand,
  explainCommand,
  reportCommand,
  claimsCommand,
  matchCommand,
  modelsCommand,
  labelsCommand,
  channelsCommand
];
async function runProgram(args, outside) {
  let exitCode = EXIT.done;
  const program2 = new Command("aurora-monitor").description(
    "Watches forums, videos and chat for evidence on the unverified claims of a Markdown manual."
  ).version(VERSION).enablePositionalOptions().showHelpAfterError("Add --help to see the usage.").exitOverride();
  try {
    const told = outside.env.AURORA_MONITOR_NOW;
    const world = told ? { ...outside, now: parseNow(told) } : outside;
    for (const define of COMMANDS) define(program2, { world, exitWith: (code) => exitCode = code });
    await program2.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.setup;
    outside.log.error(messageOf(error));
    return exitCodeFor(error);
  }
}

// src/cli.ts
var PREFIXES = { info: "", warn: "warning: ", error: "error: " };
process.stdout.on("error", (error) => {
  if (codeOf(error) !== "EPIPE") throw error;
});
process.exitCode = await runProgram(
  process.argv.slice(2),
  realWorld(
    process.env,
    (level, line) => process.stderr.write(`${PREFIXES[level]}${line}
`),
    (text) => process.stdout.write(`${defuseCommands(text)}
`)
  )
);
