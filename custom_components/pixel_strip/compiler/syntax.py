"""Checks that a tree holds only the part of Python that effects have, and known names, even where it never runs."""

import ast
from collections.abc import Iterator, Mapping

from .errors import Refusal, closest
from .hints import ENTITY_NUMBERS, NO_STATE, did_you_mean, unknown_name
from .names import BUILT_IN, MATH_NAMES
from .operators import ARITHMETIC
from .words import Words

_MOST_DEPTH = 80
TOO_DEEP = Words("too_deep")

_TAKEN = (
    *(ast.Module, ast.FunctionDef, ast.arguments, ast.arg, ast.Return, ast.Import, ast.ImportFrom, ast.alias),
    *(ast.Assign, ast.AugAssign, ast.AnnAssign, ast.If, ast.For, ast.Break, ast.Continue, ast.Pass, ast.Expr),
    *(ast.Constant, ast.Name, ast.Attribute, ast.Subscript, ast.Tuple, ast.List, ast.Call, ast.keyword, ast.IfExp),
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.ListComp, ast.GeneratorExp, ast.comprehension),
    ast.Starred,
)
_INSTEAD: Mapping[tuple[type[ast.AST], ...], Words] = {
    (ast.While,): Words("no_while"),
    (ast.Global, ast.Nonlocal): Words("no_global", advice=NO_STATE),
    (ast.Lambda,): Words("no_lambda"),
    (ast.Dict, ast.Set, ast.DictComp, ast.SetComp): Words("no_dict"),
    (ast.ClassDef,): Words("no_class"),
    (ast.Try, ast.TryStar, ast.Raise, ast.Assert): Words("no_try"),
    (ast.Match,): Words("no_match"),
    (ast.NamedExpr,): Words("no_walrus"),
    (ast.Slice,): Words("no_slice"),
    (ast.JoinedStr,): Words("no_f_string"),
    (ast.BitXor,): Words("no_xor"),
    (ast.BitAnd, ast.BitOr, ast.Invert): Words("no_bit_operators"),
    (ast.LShift, ast.RShift): Words("no_shift"),
    (ast.Is, ast.IsNot): Words("no_is", advice=ENTITY_NUMBERS),
}


def _not_taken(construct: ast.AST, at: ast.AST) -> Refusal:
    advice = (text for kinds, text in _INSTEAD.items() if isinstance(construct, kinds))
    return Refusal(next(advice, Words("not_in_language")), at)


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
            advice = {"random": Words("import_random"), "time": Words("import_time")}
            raise Refusal(advice.get(module, Words("import_other")), node)
    if isinstance(node, ast.ImportFrom):
        for alias in node.names:
            if alias.name != "*" and alias.name not in MATH_NAMES:
                meant = closest(alias.name, MATH_NAMES)
                raise Refusal(
                    did_you_mean(alias.name, meant) if meant else Words("import_unknown", name=alias.name), alias
                )


def _check_function(node: ast.FunctionDef) -> None:
    arguments = node.args
    if node.decorator_list or node.type_params:
        raise Refusal("no_decorator", node)
    if arguments.vararg or arguments.kwarg or arguments.kwonlyargs or arguments.posonlyargs:
        raise Refusal("plain_parameters", node)
    if len({argument.arg for argument in arguments.args}) < len(arguments.args):
        raise Refusal("same_parameters", node, name=node.name)


def _check_alone(node: ast.AST) -> None:
    """What can be told without the code around it."""
    match node:
        case ast.BinOp() | ast.AugAssign() if type(node.op) not in ARITHMETIC:
            raise _not_taken(node.op, node)
        case ast.BinOp(op=ast.Div() | ast.FloorDiv() | ast.Mod(), right=ast.Constant(value=0)):
            raise Refusal("divides_by_zero", node)
        case ast.UnaryOp(op=ast.Invert()):
            raise _not_taken(node.op, node)
        case ast.Compare() if found := [op for op in node.ops if isinstance(op, ast.Is | ast.IsNot)]:
            raise _not_taken(found[0], node)
        case ast.Constant() if not isinstance(node.value, int | float | str | None):
            raise Refusal("no_such_value", node)
        case ast.Attribute(ctx=ast.Store()):
            raise Refusal("read_only", node, name=node.attr)
        case ast.Subscript(ctx=ast.Store()):
            raise Refusal("list_item_changed", node, advice=NO_STATE)
        case ast.For(orelse=[first, *_]):
            raise Refusal("for_else", first)
        case ast.For() if lazy := [each for each in ast.walk(node.iter) if isinstance(each, ast.GeneratorExp)]:
            # Python would work its items out one by one, with what the loop has changed by then.
            raise Refusal("for_generator", lazy[0])
        case ast.keyword(arg=None) | ast.Starred(ctx=ast.Store()):
            raise Refusal("no_star", node)
        case ast.ListComp() | ast.GeneratorExp() if any(clause.is_async for clause in node.generators):
            raise _not_taken(node, node)
        case ast.Call(func=ast.Name(id="entity"), args=[ast.Attribute() as first, *_]):
            raise Refusal("entity_unquoted", first, entity_id=ast.unparse(first))
        case ast.Call() if len({keyword.arg for keyword in node.keywords}) < len(node.keywords):
            raise Refusal("keyword_twice", node)
        case ast.Expr(value=ast.Compare(ops=[ast.Eq()])):
            raise Refusal("compares_only", node)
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
            raise Refusal("return_outside", node)
        case ast.Break() | ast.Continue() if not loops:
            raise Refusal("break_outside", node)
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
            raise Refusal(did_you_mean(meant, "pixel"), functions[meant])
    _check(tree, BUILT_IN | names, (), 0, 0)
