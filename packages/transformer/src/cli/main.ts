#!/usr/bin/env node
import { Command } from "commander";
import { addMigrateCommand } from "./migrate.js";
import { addTscCommand } from "./tsc.js";

const program = new Command("mlog").enablePositionalOptions();
addTscCommand(program);
addMigrateCommand(program);
await program.parseAsync();
