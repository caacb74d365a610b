"""Runs programs of operations on a table of decision-diagram nodes.

An edge is twice a node's number, plus 1 for its complement. Node 0 is the terminal, so edge 0 is false (or the
empty family) and edge 1 true (or the family of the empty set). A low edge of a BDD is never complemented, and a
node's children always have smaller numbers.

    nodes     level, low, high, next in the bucket
    cache     f, g, result, unused
    stack     f, g, high of f, high of g, low result or -1, what is yet to be taken from the high one, level
    pairs     f, g; once expanded, level and the level's first pair; once reduced, the result
    arcs      two for each pair: f, g, next in the level's queue; once merged, the pair; or -1 and the result
    queues    for each level, its last arc and how many there are
    seen      one level's pairs, hashed
    program   level or APPLY, then two operands: twice a register, plus 1 for its complement

Instruction i leaves its result in register i + 1; register 0 holds edge 0. There is no recursion, so a run can
pause anywhere and no depth overflows.
"""

from engine.fault_tree.kernels.arrays import Ints

APPLY = -1
TERMINAL = 0x7FFFFFFF
AND, DIFFERENCE, WITHOUT = range(3)
"""What APPLY does: on BDDs; on ZDDs; on ZDDs, dropping each set that contains one of the second family."""
FRAME = 7
NEXT_INSTRUCTION, COUNT, DEPTH, PAUSED_F, PAUSED_G, PAIRS, LEVEL, WAITING, NEEDED, STATE_SIZE = range(10)
"""The places in a run's state."""
_AHEAD = 64


def prefetch(values: Ints, at: int) -> None:
    """Compiled, it asks the processor to fetch a value that will be needed soon."""


def _scatter(a: int, b: int) -> int:
    # Stays within 63 bits, where Python's integers and the processor's agree.
    mixed = a * 0x4F1BBCDD + b * 0x2545F491
    return mixed ^ (mixed >> 27)


def _node(level: int, low: int, high: int, zdd: bool, nodes: Ints, buckets: Ints, state: Ints) -> int:
    if high == (0 if zdd else low):
        return low
    flip = 0 if zdd else low & 1
    low, high = low ^ flip, high ^ flip
    bucket = (_scatter(low, high) + level) & (len(buckets) - 1)
    count = state[COUNT]
    # The newest node has no parents yet, which spares most searches.
    if (low if low > high else high) >> 1 != count - 1:
        found = buckets[bucket]
        while found:
            at = 4 * found
            if nodes[at + 1] == low and nodes[at + 2] == high and nodes[at] == level:
                return 2 * found + flip
            found = nodes[at + 3]
    at = 4 * count
    nodes[at] = level
    nodes[at + 1] = low
    nodes[at + 2] = high
    nodes[at + 3] = buckets[bucket]
    buckets[bucket] = count
    state[COUNT] = count + 1
    return 2 * count + flip


def run_depth_first(  # noqa: C901 - one loop, so that its state stays in the processor's registers
    program: Ints, registers: Ints, nodes: Ints, buckets: Ints, state: Ints, cache: Ints, stack: Ints,
    operation: int, fuel: int,
) -> int:  # fmt: skip
    """Goes on until the program ends or the fuel does, and gives what is left. A unit makes at most one node."""
    instruction, depth, f, g = state[NEXT_INSTRUCTION], state[DEPTH], state[PAUSED_F], state[PAUSED_G]
    mask, zdd = len(cache) - 4, operation != AND
    while fuel > 0 and 3 * instruction < len(program):
        if depth == 0:
            level, f, g = program[3 * instruction], program[3 * instruction + 1], program[3 * instruction + 2]
            f, g = registers[f >> 1] ^ (f & 1), registers[g >> 1] ^ (g & 1)
            if level != APPLY:
                fuel -= 1
                instruction += 1
                registers[instruction] = _node(level, f, g, zdd, nodes, buckets, state)
                continue
        if zdd:
            # Both are families of minimal sets, so one holds the empty set only if it holds no other.
            result = 0 if f == g or g == 1 else f if f <= 1 or g == 0 else -1
        else:
            if f > g:
                f, g = g, f
            result = 0 if f == 0 or f ^ g == 1 else g if f == 1 or f == g else -1
        if result < 0:
            f_level, g_level = nodes[4 * (f >> 1)], nodes[4 * (g >> 1)]
            slot = _scatter(f, g) & mask
            if cache[slot] != f or cache[slot + 1] != g:
                fuel -= 1
                stack[depth] = f
                stack[depth + 1] = g
                stack[depth + 4] = -1
                stack[depth + 6] = f_level if f_level < g_level else g_level
                f_high, g_high = (0, 0) if zdd else (f, g)
                if f_level <= g_level:
                    at = 4 * (f >> 1)
                    f, f_high = nodes[at + 1] ^ (f & 1), nodes[at + 2] ^ (f & 1)
                if g_level <= f_level:
                    at = 4 * (g >> 1)
                    g, g_high = nodes[at + 1] ^ (g & 1), nodes[at + 2] ^ (g & 1)
                stack[depth + 2] = f_high
                stack[depth + 3] = g_high
                stack[depth + 5] = g if operation == WITHOUT else 0
                depth += FRAME
                swap = f_high > g_high and not zdd
                prefetch(cache, _scatter(g_high if swap else f_high, f_high if swap else g_high) & mask)
                prefetch(nodes, 4 * (f_high >> 1))
                prefetch(nodes, 4 * (g_high >> 1))
                continue
            result = cache[slot + 2]
        while depth and stack[depth - 3] >= 0 and not stack[depth - 2]:
            depth -= FRAME
            result = _node(stack[depth + 6], stack[depth + 4], result, zdd, nodes, buckets, state)
            f, g = stack[depth], stack[depth + 1]
            slot = _scatter(f, g) & mask
            cache[slot] = f
            cache[slot + 1] = g
            cache[slot + 2] = result
        if depth and stack[depth - 3] < 0:
            stack[depth - 3] = result
            f, g = stack[depth - 5], stack[depth - 4]
        elif depth:
            f, g = result, stack[depth - 2]
            stack[depth - 2] = 0
        else:
            instruction += 1
            registers[instruction] = result
    state[NEXT_INSTRUCTION] = instruction
    state[DEPTH] = depth
    state[PAUSED_F] = f
    state[PAUSED_G] = g
    return fuel


def run_breadth_first(
    program: Ints, registers: Ints, nodes: Ints, buckets: Ints, state: Ints, pairs: Ints, arcs: Ints, seen: Ints,
    queues: Ints, stop_at: int, fuel: int,
) -> int:  # fmt: skip
    """The same for BDDs, a level at a time, so that memory is fetched ahead instead of waited for.

    A unit of fuel is a pair. Also stops between instructions once the table has `stop_at` nodes, and wherever it
    lacks room for nodes, or for the pairs that the state says are needed.
    """
    while fuel > 0 and 3 * state[NEXT_INSTRUCTION] < len(program):
        at = 3 * state[NEXT_INSTRUCTION]
        if state[PAIRS] == 0:
            if state[COUNT] >= stop_at:
                break
            level, f, g = program[at], program[at + 1], program[at + 2]
            f, g = registers[f >> 1] ^ (f & 1), registers[g >> 1] ^ (g & 1)
            # Pair 0 is there only for its first arc, which leads to the root.
            _set_arc(arcs, 0, f, g)
            state[PAIRS] = 1
            state[LEVEL] = min(nodes[4 * (f >> 1)], nodes[4 * (g >> 1)])
            state[WAITING] = 0
            if level == APPLY:
                _queue_arcs(0, 1, nodes, arcs, queues, state)
            else:
                arcs[0] = -1
                arcs[1] = _node(level, f, g, False, nodes, buckets, state)
                fuel -= 1
        while state[WAITING] and fuel > 0:
            level, first = state[LEVEL], state[PAIRS]
            if queues[2 * level + 1]:
                state[NEEDED] = first + queues[2 * level + 1]
                if 2 * state[NEEDED] > len(pairs):
                    return fuel
                _merge_arcs(level, pairs, arcs, seen, queues, state)
                _expand_pairs(level, first, nodes, pairs, arcs, state)
                _queue_arcs(2 * first, 2 * state[PAIRS], nodes, arcs, queues, state)
                fuel -= state[PAIRS] - first
            state[LEVEL] = level + 1
        if state[WAITING] or state[COUNT] + state[PAIRS] - 1 > len(nodes) // 4:
            break
        _reduce_pairs(nodes, buckets, pairs, arcs, state)
        state[NEXT_INSTRUCTION] += 1
        registers[state[NEXT_INSTRUCTION]] = _arc_result(arcs, 0, pairs)
        state[PAIRS] = 0
    return fuel


def _set_arc(arcs: Ints, arc: int, f: int, g: int) -> None:
    f, g = min(f, g), max(f, g)
    false = (f == 0) | (f ^ g == 1)
    arcs[3 * arc] = -1 if false | (f == 1) | (f == g) else f
    arcs[3 * arc + 1] = 0 if false else g


def _arc_result(arcs: Ints, arc: int, pairs: Ints) -> int:
    # Both are read, so that the choice needs no branch.
    pair = arcs[3 * arc]
    reduced = pairs[2 * max(pair, 0)]
    return arcs[3 * arc + 1] if pair < 0 else reduced


def _queue_arcs(first: int, end: int, nodes: Ints, arcs: Ints, queues: Ints, state: Ints) -> None:
    waiting = 0
    for arc in range(first, end):
        ahead = 3 * min(arc + _AHEAD // 2, end - 1)
        prefetch(nodes, 4 * (arcs[ahead] >> 1))
        prefetch(nodes, 4 * (arcs[ahead + 1] >> 1))
        if arcs[3 * arc] >= 0:
            queue = 2 * min(nodes[4 * (arcs[3 * arc] >> 1)], nodes[4 * (arcs[3 * arc + 1] >> 1)])
            arcs[3 * arc + 2] = queues[queue]
            queues[queue] = arc
            queues[queue + 1] += 1
            waiting += 1
    state[WAITING] += waiting


def _merge_arcs(level: int, pairs: Ints, arcs: Ints, seen: Ints, queues: Ints, state: Ints) -> None:
    """Gives each arc into the level its pair, one for all arcs with the same operands."""
    arc, length, count, size = queues[2 * level], queues[2 * level + 1], state[PAIRS], 4
    while size < 2 * length:
        size *= 2
    for slot in range(size):
        seen[slot] = 0
    for _each in range(length):
        f, g = arcs[3 * arc], arcs[3 * arc + 1]
        slot = _scatter(f, g) & (size - 1)
        while seen[slot] and (pairs[2 * seen[slot]] != f or pairs[2 * seen[slot] + 1] != g):
            slot = (slot + 1) & (size - 1)
        if not seen[slot]:
            seen[slot] = count
            pairs[2 * count] = f
            pairs[2 * count + 1] = g
            count += 1
        arcs[3 * arc] = seen[slot]
        arc = arcs[3 * arc + 2]
    queues[2 * level + 1] = 0
    state[WAITING] -= length
    state[PAIRS] = count


def _expand_pairs(level: int, first: int, nodes: Ints, pairs: Ints, arcs: Ints, state: Ints) -> None:
    end = state[PAIRS]
    for pair in range(first, end):
        ahead = 2 * min(pair + _AHEAD // 4, end - 1)
        prefetch(nodes, 4 * (pairs[ahead] >> 1))
        prefetch(nodes, 4 * (pairs[ahead + 1] >> 1))
        f, g = pairs[2 * pair], pairs[2 * pair + 1]
        _set_arc(arcs, 2 * pair, _branch(nodes, f, level, 1), _branch(nodes, g, level, 1))
        _set_arc(arcs, 2 * pair + 1, _branch(nodes, f, level, 2), _branch(nodes, g, level, 2))
        pairs[2 * pair] = level
        pairs[2 * pair + 1] = first


def _branch(nodes: Ints, edge: int, level: int, side: int) -> int:
    child = nodes[4 * (edge >> 1) + side] ^ (edge & 1)
    return child if nodes[4 * (edge >> 1)] == level else edge


def _reduce_pairs(nodes: Ints, buckets: Ints, pairs: Ints, arcs: Ints, state: Ints) -> None:
    """From the lowest level up, in batches whose buckets, and then first nodes, are fetched together."""
    end = state[PAIRS]
    while end > 1:
        level, first = pairs[2 * end - 2], max(pairs[2 * end - 1], end - _AHEAD)
        for pair in range(first, end):
            low, high = _arc_result(arcs, 2 * pair, pairs), _arc_result(arcs, 2 * pair + 1, pairs)
            bucket = (_scatter(low ^ (low & 1), high ^ (low & 1)) + level) & (len(buckets) - 1)
            prefetch(buckets, bucket)
            arcs[6 * pair] = low
            arcs[6 * pair + 1] = high
            arcs[6 * pair + 2] = bucket
        for pair in range(first, end):
            prefetch(nodes, 4 * buckets[arcs[6 * pair + 2]])
        for pair in range(first, end):
            prefetch(nodes, 4 * nodes[4 * buckets[arcs[6 * pair + 2]] + 3])
        for pair in range(first, end):
            pairs[2 * pair] = _node(level, arcs[6 * pair], arcs[6 * pair + 1], False, nodes, buckets, state)
        end = first


def rehash(nodes: Ints, count: int, buckets: Ints, old_cache: Ints, cache: Ints) -> None:
    """Fills empty buckets and an empty cache."""
    for node in range(1, count):
        at = 4 * node
        bucket = (_scatter(nodes[at + 1], nodes[at + 2]) + nodes[at]) & (len(buckets) - 1)
        nodes[at + 3] = buckets[bucket]
        buckets[bucket] = node
    for at in range(0, len(old_cache), 4):
        if old_cache[at] > 0:
            slot = _scatter(old_cache[at], old_cache[at + 1]) & (len(cache) - 4)
            for field in range(3):
                cache[slot + field] = old_cache[at + field]
