import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { loadOptionalConfig } from '../run/config/load';
import { SetupError } from '../base/errors';
import { createFetcher } from '../http/fetcher';
import { dayOf } from '../base/dates';
import { jsonLine } from '../base/json';
import { ChannelsEditor } from '../sources/youtube/channels/edit';
import { type Channel, nameOf, readChannels } from '../sources/youtube/channels/file';
import { channelUrl, targetOf } from '../sources/youtube/links';
import { DataApi, type FoundChannel } from '../sources/youtube/listing/data-api';
import { API_KEY, type YoutubeSettings, youtubeSettings } from '../sources/youtube/settings';
import type { World } from '../base/world';
import { type CommandDefinition, configOption, type SharedFlags } from './command';

interface ChannelsFlags extends SharedFlags {
  name?: string;
  category?: string;
}

interface ChannelList {
  settings: YoutubeSettings;
  path: string;
  channels: Channel[];
  api: DataApi | undefined;
}

function openChannelList(world: World, options: ChannelsFlags): ChannelList {
  const config = loadOptionalConfig(world.cwd, options.config);
  const sources = Object.entries(config.sources).filter(
    ([name, { type }]) => type === 'youtube' && name === (options.source ?? name),
  );
  if (options.source !== undefined && sources.length === 0) {
    throw new SetupError(
      `The configuration has no youtube source named "${options.source}". Check --source.`,
    );
  }
  if (sources.length > 1) {
    throw new SetupError(`Choose a source with --source: ${sources.map(([name]) => name).join(', ')}.`);
  }
  const settings = youtubeSettings.parse(sources[0]?.[1] ?? { type: 'youtube' });
  const path = resolve(world.cwd, settings.channels);
  const api = DataApi.ifKeyIsSet(settings, world, createFetcher(world, config.http));
  return { settings, path, channels: existsSync(path) ? readChannels(path) : [], api };
}

/** Finds the channel that the user named. It asks the Data API only if the argument and the file do not identify it. */
async function resolveChannel(
  typed: string,
  { settings, channels, api }: ChannelList,
): Promise<FoundChannel & { listed?: Channel }> {
  const target = targetOf(typed, settings.url);
  const wanted = (target?.id ?? typed).trim();
  const isSame = (other: string | undefined): boolean => other?.toLowerCase() === wanted.toLowerCase();
  const listed =
    channels.find(({ id }) => id === wanted) ??
    channels.find(
      ({ name, url }) => target?.kind !== 'channel' && [name, targetOf(url ?? '')?.id].some(isSame),
    );
  if (listed) return { id: listed.id, name: listed.name, listed };
  if (target?.kind === 'channel') return { id: target.id, name: undefined };
  if (!target) {
    throw new SetupError(
      `"${typed}" names no channel. Give its id ("UC" and 22 more characters), an address with /channel/ in it, or its @handle.`,
    );
  }
  if (!api) {
    throw new SetupError(
      `Finding the channel of a ${target.kind} needs ${API_KEY}. Set it, or give the id that "Share channel" on the channel's page copies.`,
    );
  }
  const found = await api.channelOf(target);
  if (!found) throw new SetupError(`YouTube knows no ${target.kind} "${target.id}". Check its spelling.`);
  return { ...found, listed: channels.find(({ id }) => id === found.id) };
}

function list(world: World, options: ChannelsFlags): void {
  const { channels, settings } = openChannelList(world, options);
  if (channels.length === 0) world.log.info(`${settings.channels} lists no channel. Use "channels add".`);
  for (const channel of channels) {
    const { id, active, added = '', category = '' } = channel;
    const columns = [id, (active ? 'active' : 'inactive').padEnd(8), added.padEnd(10), nameOf(channel)];
    world.print(options.json ? jsonLine(channel) : columns.join('  ') + (category && ` (${category})`));
  }
}

async function add(world: World, typed: string, options: ChannelsFlags): Promise<void> {
  const channelList = openChannelList(world, options);
  const { settings, path } = channelList;
  const { id, name, listed } = await resolveChannel(typed, channelList);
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
      category: options.category?.trim() || 'tutorial',
      active: true,
    };
    new ChannelsEditor(path).add(channel);
    world.print(`Added ${channel.name} to ${settings.channels}. A backfill reads its earlier videos.`);
  }
}

async function remove(world: World, typed: string, options: ChannelsFlags): Promise<void> {
  const channelList = openChannelList(world, options);
  const { settings, path } = channelList;
  const { id, listed } = await resolveChannel(typed, channelList);
  if (!listed) throw new SetupError(`${id} is not in ${settings.channels}. "channels list" shows what is.`);
  if (listed.active) new ChannelsEditor(path).setActive(id, false);
  world.print(`${nameOf(listed)} is no longer read. It stays in ${settings.channels} with "active: false".`);
}

export const channelsCommand: CommandDefinition = (program, { world }) => {
  const channels = program.command('channels').description('Show or change the YouTube channels to watch.');
  const subcommand = (name: string, description: string): Command =>
    channels
      .command(name)
      .description(description)
      .addOption(configOption())
      .option('--source <name>', 'the youtube source, where there are several');
  const channelHelp = `an id, an address, or (with ${API_KEY}) a @handle`;

  subcommand('list', 'List the channels.')
    .option('--json', 'print a line of JSON for each channel')
    .action((options: ChannelsFlags) => list(world, options));
  subcommand('add', 'Add a channel, or make it active again.')
    .argument('<channel>', channelHelp)
    .option('--name <name>', "the name to credit (default: the channel's own)")
    .option('--category <category>', 'what it mostly shows (default: tutorial)')
    .action((typed: string, options: ChannelsFlags) => add(world, typed, options));
  subcommand('remove', 'Stop reading a channel. It stays in the file with "active: false".')
    .argument('<channel>', `its name, ${channelHelp}`)
    .action((typed: string, options: ChannelsFlags) => remove(world, typed, options));
};
