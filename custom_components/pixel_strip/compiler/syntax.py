"""Checks that a tree holds only the part of Python that effects have, and known names, even where it never runs."""

import ast
from collections.abc import Iterator, Mapping

from .errors import Refusal, closest
from .hints import ENTITY_NUMBERS, NO_STATE, unknown_name
from .names import BUILT_IN, MATH_NAMES
from .operators import ARITHMETIC

_MOST_DEPTH = 80
TOO_DEEP = "this is nested too deeply. Split it into shorter lines"

_TAKEN = (
    *(ast.Module, ast.FunctionDef, ast.arguments, ast.arg, ast.Return, ast.Import, ast.ImportFrom, ast.alias),
    *(ast.Assign, ast.AugAssign, ast.AnnAssign, ast.If, ast.For, ast.Break, ast.Continue, ast.Pass, ast.Expr),
    *(ast.Constant, ast.Name, ast.Attribute, ast.Subscript, ast.Tuple, ast.List, ast.Call, ast.keyword, ast.IfExp),
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.ListComp, ast.GeneratorExp, ast.comprehension),
    ast.Starred,
)
_INSTEAD: Mapping[tuple[type[ast.AST], ...], str] = {
    (ast.While,): "while can't be used, since a board must know how long a frame takes. Use for … in range(…)",
    (ast.Global, ast.Nonlocal): f"global and nonlocal can't be used: {NO_STATE}",
    (ast.Lambda,): "lambda can't be used. Write the function with def",
    (ast.Dict, ast.Set, ast.DictComp, ast.SetComp): "curly brackets can't be used. Use a list, or if and elif",
    (ast.ClassDef,): "class can't be used. Use functions",
    (ast.Try, ast.TryStar, ast.Raise, ast.Assert): "try, raise and assert can't be used: nothing fails on a board",
    (ast.Match,): "match can't be used. Use if and elif",
    (ast.NamedExpr,): ":= can't be used. Give the name its value on a line of its own",
    (ast.Slice,): "a list can't be sliced. Take one item at a time",
    (ast.JoinedStr,): "a text can't be put together. Write all of it in plain quotes",
    (ast.BitXor,): "^ can't be used. For a power, use **",
    (ast.BitAnd, ast.BitOr, ast.Invert): "&, | and ~ can't be used. Use and, or and not, or % for a remainder",
    (ast.LShift, ast.RShift): "<< and >> can't be used. Use * or // with a power of 2",
    (ast.Is, ast.IsNot): f"is can't be used. To compare numbers, use ==. {ENTITY_NUMBERS}",
}


def _not_taken(construct: ast.AST, at: ast.AST) -> Refusal:
    advice = (text for kinds, text in _INSTEAD.items() if isinstance(construct, kinds))
    return Refusal(next(advice, "this part of Python can't be used in an effect"), at)


def _children(node: ast.AST) -> Iterator[ast.AST]:
    """All but operators, and annotations, which Python doesn't work out either."""
    for field, value in ast.iter_fields(node):
        if field not in ("annotation", "returns", "op", "ops", "ctx"):
            yield from (
                child for child in (value if isinstance(value, list) else [value]) if isinstance(child, ast.AST)
            )


def local_names(scope: ast.AST) -> frozenset[str]:
    """Return the names that a function, a comprehension or the top level gives a value anywhere."""
    names: set[str] = set()
    waiting = list(_children(scope))
    while waiting:
        match node := waiting.pop():
            case ast.FunctionDef():
                names.add(node.name)
                continue
            case ast.ListComp() | ast.GeneratorExp():
                continue
            case ast.Name(id=name, ctx=ast.Store()) | ast.arg(arg=name):
                names.add(name)
            case ast.alias():
                names |= MATH_NAMES if node.name == "*" else {node.asname or node.name}
        waiting.extend(_children(node))
    return frozenset(names)


def _check_import(node: ast.Import | ast.ImportFrom) -> None:
    modules = (
        [alias.name for alias in node.names]
        if isinstance(node, ast.Import)
        else ["." * node.level + (node.module or "")]
    )
    for module in modules:
        if module != "math":
            advice = {"random": "random(seed) is there already", "time": "p.time has the time"}
            raise Refusal(f"only math can be imported: {advice.get(module, 'all else is there already')}", node)
    if isinstance(node, ast.ImportFrom):
        for alias in node.names:
            if alias.name != "*" and alias.name not in MATH_NAMES:
                meant = closest(alias.name, MATH_NAMES)
                raise Refusal(
                    f"{alias.name}: did you mean {meant}?" if meant else f"math has no {alias.name} here", alias
                )


def _check_function(node: ast.FunctionDef) -> None:
    arguments = node.args
    if node.decorator_list or node.type_params:
        raise Refusal("a function can't have a decorator or type parameters", node)
    if arguments.vararg or arguments.kwarg or arguments.kwonlyargs or arguments.posonlyargs:
        raise Refusal("a function's parameters must be plain names, with or without a default", node)
    if len({argument.arg for argument in arguments.args}) < len(arguments.args):
        raise Refusal(f"two of {node.name}'s parameters have the same name", node)


def _check_alone(node: ast.AST) -> None:
    """What can be told without the code around it."""
    match node:
        case ast.BinOp() | ast.AugAssign() if type(node.op) not in ARITHMETIC:
            raise _not_taken(node.op, node)
        case ast.BinOp(op=ast.Div() | ast.FloorDiv() | ast.Mod(), right=ast.Constant(value=0)):
            raise Refusal("this divides by 0", node)
        case ast.UnaryOp(op=ast.Invert()):
            raise _not_taken(node.op, node)
        case ast.Compare() if found := [op for op in node.ops if isinstance(op, ast.Is | ast.IsNot)]:
            raise _not_taken(found[0], node)
        case ast.Constant() if not isinstance(node.value, int | float | str | None):
            raise Refusal("this kind of value can't be used. An effect has numbers, colours and lists", node)
        case ast.Attribute(ctx=ast.Store()):
            raise Refusal(f"{node.attr} can only be read. To give a pixel its colour, return that", node)
        case ast.Subscript(ctx=ast.Store()):
            raise Refusal(f"a list's items can't be changed, and {NO_STATE}", node)
        case ast.For(orelse=[first, *_]):
            raise Refusal("a for loop can't have an else. Is this else indented as far as its if?", first)
        case ast.For() if lazy := [each for each in ast.walk(node.iter) if isinstance(each, ast.GeneratorExp)]:
            # Python would work its items out one by one, with what the loop has changed by then.
            raise Refusal("in a for line, put square brackets round this", lazy[0])
        case ast.keyword(arg=None) | ast.Starred(ctx=ast.Store()):
            raise Refusal("a star can't unpack here. Name each value", node)
        case ast.ListComp() | ast.GeneratorExp() if any(clause.is_async for clause in node.generators):
            raise _not_taken(node, node)
        case ast.Call(func=ast.Name(id="entity"), args=[ast.Attribute() as first, *_]):
            raise Refusal(f'an entity\'s id goes in quotes: "{ast.unparse(first)}"', first)
        case ast.Call() if len({keyword.arg for keyword in node.keywords}) < len(node.keywords):
            raise Refusal("this call names the same thing twice", node)
        case ast.Expr(value=ast.Compare(ops=[ast.Eq()])):
            raise Refusal("== only compares. To give a value, use one =", node)
        case ast.Import() | ast.ImportFrom():
            _check_import(node)
        case ast.FunctionDef():
            _check_function(node)
        case _ if not isinstance(node, _TAKEN):
            raise _not_taken(node, node)


def _check(
    node: ast.AST, known: frozenset[str], functions: tuple[ast.FunctionDef, ...], loops: int, depth: int
) -> None:
    if depth > _MOST_DEPTH and hasattr(node, "lineno"):
        raise Refusal(TOO_DEEP, node)
    _check_alone(node)
    match node:
        case ast.Name(id=name) if name not in known:
            pixels = (each.args.args[0].arg for each in functions if each.name == "pixel" and each.args.args)
            raise Refusal(unknown_name(name, known, next(pixels, "p" if "p" in known else None)), node)
        case ast.Return() if not functions:
            raise Refusal("return belongs inside a function: start with def pixel(p): and indent this line", node)
        case ast.Break() | ast.Continue() if not loops:
            raise Refusal("break and continue belong inside a for loop", node)
        case ast.For():
            loops += 1
        case ast.ListComp() | ast.GeneratorExp():
            known |= local_names(node)
        case ast.FunctionDef():
            known, functions, loops = known | local_names(node), (*functions, node), 0
    for child in _children(node):
        _check(child, known, functions, loops, depth + 1)


def check_syntax(tree: ast.Module) -> None:
    names = local_names(tree)
    if "pixel" not in names:
        functions = {node.name: node for node in tree.body if isinstance(node, ast.FunctionDef)}
        if meant := closest("pixel", functions):
            raise Refusal(f"{meant}: did you mean pixel?", functions[meant])
    _check(tree, BUILT_IN | names, (), 0, 0)
