#!/usr/bin/env node
// The `webcurses` command.
import { ccCommand } from './cc.ts';

process.exitCode = await ccCommand(process.argv.slice(3));
