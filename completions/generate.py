#!/usr/bin/env python3
"""Writes the completions for bash, zsh and fish, from what the built tools say of themselves.

Usage: completions/generate.py [BIN [FOLDER]]

Options come from --help, and names from --list, so a new option, algorithm or generator needs
nothing but a run of this script. A test fails until then. BIN is build/bin by default, and FOLDER
is this one.
"""

import re
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NOTICE = "# Written by completions/generate.py. Change that, and run it again.\n"
# An entry of the help: names, the word for the value, and text that may go on over several lines.
ENTRY = re.compile(r"^  (-[-\w]+(?:, -[-\w]+)*)(?: (\S+))?((?:\s{2,}\S.*)?(?:\n {28}.*)*)", re.M)
SIGNATURES = ["default", "monoid", "group", "ring", "field"]
TAGS = "algo class gen n outcome seed spoil src verdict".split()


@dataclass
class Option:
    names: list[str]
    word: str  # empty for a flag
    summary: str
    values: list[str] = field(default_factory=list)

    @property
    def is_list(self) -> bool:
        return self.word.endswith(",...")

    @property
    def takes_file(self) -> bool:
        return self.word in ("FILE", "DIR", "COMMAND")


@dataclass
class Tool:
    name: str
    options: list[Option]
    first_words: list[str]  # what the first argument may be, if it is no file


def say(tool: Path, option: str) -> str:
    return subprocess.run([tool, option], check=True, stdout=subprocess.PIPE, text=True).stdout


def listed(tool: Path) -> list[str]:
    return [line.split()[0] for line in say(tool, "--list").splitlines()]


def describe(tool: Path, names: dict[str, list[str]]) -> Tool:
    options = []
    for match in ENTRY.finditer(say(tool, "--help").split("\nHelp:")[0] + "\n"):
        flags, word = match[1].split(", "), match[2] or ""
        summary = re.split(r" \(|; |\. ", " ".join(match[3].split()))[0]
        choices = [part for part in word.split("|") if re.fullmatch(r"[a-z][-\w]*", part)]
        options.append(Option(flags, word, summary, names.get(flags[-1], choices)))
    options.append(Option(["-h", "--help"], "", "Show the help"))
    options.append(Option(["--version"], "", "Show the version"))
    return Tool(tool.name, options, listed(tool) if tool.name == "tenua-gen" else [])


def read_tools(folder: Path) -> list[Tool]:
    algorithms = listed(folder / "tenua-unify")
    names = {
        "--algo": algorithms + ["all"],
        "--baseline": algorithms,
        "--signature": SIGNATURES,
        "--by": TAGS,
    }
    mains = sorted(ROOT.glob("tools/*/main.cpp"))
    return [describe(folder / f"tenua-{main.parent.name}", names) for main in mains]


BASH_HEAD = """# shellcheck shell=bash

# Each of these knows one tool. Given an option, it sets `kind` and `words` for its value. Given
# nothing, it sets `words` to the options, and `firsts` to what the first argument may be.
"""

BASH_TAIL = """
_tenua_offer() {
  local done_part=
  if [[ $kind == list && $current == *,* ]]; then done_part=${current%,*},; fi
  if [[ $kind == file ]]; then
    compopt -o default 2>/dev/null
  else
    mapfile -t COMPREPLY < <(compgen -P "$done_part" -W "$words" -- "${current#"$done_part"}")
  fi
  return 0
}

_tenua() {
  local tool=${1##*/} current=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]}
  local describe=_${tool//-/_} kind='' words='' firsts='' word
  COMPREPLY=()
  # bash splits --name=value into three words.
  if [[ $current == = ]]; then current=; fi
  if [[ $option == = ]]; then option=${COMP_WORDS[COMP_CWORD - 2]}; fi
  "$describe" "$option"
  if [[ -z $kind ]]; then
    "$describe" ''
    if [[ $current != -* ]]; then
      words=$firsts
      for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ " $firsts " == *" $word "* ]]; then words=; fi
      done
      [[ -n $words ]] || kind='file'
    fi
  fi
  _tenua_offer
}
"""


def for_bash(tools: list[Tool]) -> str:
    text = NOTICE + BASH_HEAD
    for tool in tools:
        text += f"\n_{tool.name.replace('-', '_')}() {{\n  case $1 in\n"
        for option in (option for option in tool.options if option.word):
            kind = "list" if option.is_list else "file" if option.takes_file else "word"
            values = f" words='{' '.join(option.values)}'" if option.values else ""
            text += f"    {' | '.join(option.names)}) kind='{kind}'{values} ;;\n"
        flags = " ".join(name for option in tool.options for name in option.names)
        text += f"    '') words='{flags}' firsts='{' '.join(tool.first_words)}' ;;\n  esac\n}}\n"
    return text + BASH_TAIL + f"\ncomplete -F _tenua {' '.join(tool.name for tool in tools)}\n"


def zsh_specification(option: Option, name: str) -> str:
    summary = re.sub(r"([][:\\])", r"\\\1", option.summary).replace("'", "'\\''")
    if not option.word:
        return f"'{name}[{summary}]'"
    action = "_files" if option.takes_file else " "
    if option.values:
        action = f"({' '.join(option.values)})"
    if option.values and option.is_list:
        action = f"_sequence compadd - {' '.join(option.values)}"
    joint = "=" if name.startswith("--") else "+"
    return f"'*{name}{joint}[{summary}]:{option.word.replace(':', ' ')}:{action}'"


def for_zsh(tools: list[Tool]) -> str:
    text = f"#compdef {' '.join(tool.name for tool in tools)}\n{NOTICE}\ncase $service in\n"
    for tool in tools:
        lines = [zsh_specification(one, name) for one in tool.options for name in one.names]
        if tool.first_words:
            lines.append(f"'1:generator:({' '.join(tool.first_words)})'")
        lines.append("'*:file:_files'")
        text += f"  {tool.name})\n    _arguments -s -S \\\n      "
        text += " \\\n      ".join(lines) + "\n    ;;\n"
    return text + "esac\n"


def for_fish(tool: Tool) -> str:
    text = NOTICE
    if tool.first_words:
        words = " ".join(tool.first_words)
        text += f"complete -c {tool.name} -f -n 'not __fish_seen_subcommand_from {words}'"
        text += f" -a '{words}'\n"
    for option in tool.options:
        parts = [f"-l {name[2:]}" if name[1] == "-" else f"-s {name[1]}" for name in option.names]
        if option.word:
            parts.append("-r -F" if option.takes_file else "-x")
        values = " ".join(option.values)
        if values and option.is_list:
            values = f'(__fish_complete_list , "string split \\" \\" \\"{values}\\"")'
        if values:
            parts.append(f"-a '{values}'")
        summary = re.sub(r"(['\\])", r"\\\1", option.summary)
        text += f"complete -c {tool.name} {' '.join(parts)} -d '{summary}'\n"
    return text


def main() -> None:
    tools = read_tools(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "build/bin")
    folder = Path(sys.argv[2]) if len(sys.argv) > 2 else ROOT / "completions"
    files = {"tenua.bash": for_bash(tools), "_tenua": for_zsh(tools)}
    files.update({f"{tool.name}.fish": for_fish(tool) for tool in tools})
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
