"""Writes the generated inputs of the benchmark. At scale 1 each is about the size of a large real project."""
import random
from pathlib import Path

WORDS = ("the a stream buffer value returns is of to and when error caller file pointer set if not "
         "this function may be used with size in bytes object call").split()


def names(count: int, seed: int = 1) -> list[str]:
    pick = random.Random(seed)
    return [f"lib_{pick.choice(WORDS)}_{pick.getrandbits(40):x}" for _ in range(count)]


def prose(pick: random.Random, lines: int, markup: str) -> str:
    return "\n".join(" ".join(pick.choices(WORDS, k=10)) + " " + markup % pick.choice(WORDS) for _ in range(lines))


def manual(folder: Path, entries: int) -> Path:
    """A manual with includes, a macro and a value in each entry, and a header that declares its functions."""
    pick = random.Random(2)
    functions = names(entries)
    top = ["\\input texinfo", "@setfilename m.info", "@set NAME Lib", "@macro since{version}",
           "@emph{Since @value{NAME} \\version\\.}", "@end macro", "@node Top", "@top Lib"]
    for start in range(0, entries, 100):
        top.append(f"@include part{start}.texi")
        (folder / f"part{start}.texi").write_text(f"@node Part {start}\n@chapter Part {start}\n" + "".join(
            f"@deftypefun int {name} (const char *@var{{path}}, int @var{{flags}})\n@since{{1.0}}\n@cindex {name}\n"
            f"{prose(pick, 17, '@code{%s}')}\n@end deftypefun\n\n" for name in functions[start:start + 100]))
    (folder / "m.h").write_text("".join(f"extern int {name} (const char *path, int flags);\n" for name in functions))
    (folder / "m.texi").write_text("\n".join(top) + "\n@bye\n")
    return folder / "m.texi"


def c_tree(folder: Path, files: int) -> Path:
    pick = random.Random(3)
    body = "".join(f"  if (flags & {1 << bit})\n    total += step (path, \"case {bit}\", total);\n" for bit in range(8))
    for index in range(files):
        file = folder / f"dir{index // 20}" / f"file{index}.c"
        file.parent.mkdir(exist_ok=True)
        file.write_text(f"/* {prose(pick, 14, '%s')} */\n#include <stdio.h>\n#define LIMIT_{index} 10\n" + "".join(
            f"\n{'static ' if place else ''}int\n{name} (const char *path, int flags)\n{{\n  int total = 0;\n{body}  return total;\n}}\n"
            for place, name in enumerate(names(4, index))))
    return folder


def java_tree(folder: Path, files: int) -> Path:
    pick = random.Random(4)
    body = "".join(f"    if (flags > {step}) {{\n      parts.add(path.substring({step}) + \"{step}\");\n    }}\n" for step in range(3))
    for index in range(files):
        file = folder / f"p{index // 20}" / f"Type{index}.java"
        file.parent.mkdir(exist_ok=True)
        file.write_text(f"package p{index // 20};\n\nimport java.util.*;\n\npublic class Type{index} {{\n" + "".join(
            f"  /**\n{prose(pick, 6, '{@code %s}')}\n   */\n  {'private' if place % 2 else 'public'} List<String> {name}(String path, int flags) {{\n"
            f"    List<String> parts = new ArrayList<>();\n{body}    return parts;\n  }}\n\n"
            for place, name in enumerate(names(10, index))) + "}\n")
    return folder


def python_tree(folder: Path, files: int) -> Path:
    """One file in thirty declares options, as in Python's standard library."""
    pick = random.Random(5)
    body = "".join(f"    if flags > {step}:\n        parts.append(path[{step}:] + '{step}')\n" for step in range(6))
    for index in range(files):
        file = folder / "tree" / f"p{index // 20}" / f"module{index}.py"
        file.parent.mkdir(parents=True, exist_ok=True)
        options = "".join(f"    parser.add_argument('--{name}', help='Sets it')\n" for name in names(8, index))
        file.write_text("".join(
            f'def {name}(path, flags):\n    """\n{prose(pick, 4, "`%s`")}\n    """\n    parts = []\n{body}    return parts\n\n\n'
            for name in names(20, index)) + (f"def main(parser):\n{options}" if index % 30 == 0 else ""))
    return folder / "tree"


# What a project would write without doccov.
AST_PEER = """
import ast, sys
for path in open(sys.argv[1]).read().splitlines():
    text = open(path, "rb").read()
    try:
        tree = ast.parse(text)
    except (SyntaxError, ValueError):
        continue
    for node in ast.walk(tree) if b"add_argument" in text else ():
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "add_argument":
            print(*(argument.value for argument in node.args if isinstance(argument, ast.Constant)))
"""


def misspelt_lists(folder: Path, count: int) -> None:
    """Two lists in which every identifier of one is a typo of one of the other."""
    code = names(count)
    (folder / "code.txt").write_text("\n".join(code))
    (folder / "docs.txt").write_text("\n".join(name[:index % 12] + "Q" + name[index % 12:] for index, name in enumerate(code)))
