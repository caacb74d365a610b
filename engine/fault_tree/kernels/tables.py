"""Takes what is still needed out of a table of nodes. `apply` describes the arrays."""

from engine.fault_tree.kernels.arrays import Ints


def live_registers(program: Ints, done: int, outputs: Ints, registers: Ints, live: Ints) -> None:
    """Copies the registers that are outputs, or that an instruction has yet to read."""
    for at in range(3 * done, len(program)):
        if at % 3:
            live[program[at] >> 1] = registers[program[at] >> 1]
    for at in range(len(outputs)):
        live[outputs[at] >> 1] = registers[outputs[at] >> 1]


def collect_garbage(nodes: Ints, count: int, roots: Ints, cache: Ints, moved: Ints) -> int:
    """Closes up the nodes under the roots, in their order, and gives their count. Negative roots are left alone."""
    for at in range(len(roots)):
        if roots[at] > 0:
            moved[roots[at] >> 1] = 1
    for node in range(count - 1, 0, -1):
        if moved[node]:
            moved[nodes[4 * node + 1] >> 1] = 1
            moved[nodes[4 * node + 2] >> 1] = 1
    moved[0] = 0
    kept = 1
    for node in range(1, count):
        if moved[node]:
            moved[node] = kept
            nodes[4 * kept] = nodes[4 * node]
            nodes[4 * kept + 1] = _moved_edge(nodes[4 * node + 1], moved)
            nodes[4 * kept + 2] = _moved_edge(nodes[4 * node + 2], moved)
            kept += 1
    for at in range(len(roots)):
        if roots[at] > 0:
            roots[at] = _moved_edge(roots[at], moved)
    _move_cache(cache, moved)
    return kept


def _moved_edge(edge: int, moved: Ints) -> int:
    return 2 * moved[edge >> 1] + (edge & 1)


def _move_cache(cache: Ints, moved: Ints) -> None:
    for slot in range(0, len(cache), 4):
        for at in range(slot, slot + 3):
            edge = cache[at]
            cache[at] = _moved_edge(edge, moved)
            if edge > 1 and cache[at] <= 1:
                cache[slot] = 0
                break


def number_edges(nodes: Ints, roots: Ints, numbers: Ints) -> int:
    """Numbers the edges under the roots, children first, and gives their count with the two terminals."""
    for at in range(len(roots)):
        numbers[roots[at]] = 1
    for edge in range(len(numbers) - 1, 1, -1):
        if numbers[edge]:
            numbers[nodes[4 * (edge >> 1) + 1] ^ (edge & 1)] = 1
            numbers[nodes[4 * (edge >> 1) + 2] ^ (edge & 1)] = 1
    numbers[0] = 0
    numbers[1] = 1
    count = 2
    for edge in range(2, len(numbers)):
        if numbers[edge]:
            numbers[edge] = count
            count += 1
    return count


def copy_edges(nodes: Ints, numbers: Ints, levels: Ints, lows: Ints, highs: Ints) -> None:
    """Writes each numbered edge as a node of a diagram with no complements."""
    for edge in range(2, len(numbers)):
        if numbers[edge]:
            at = 4 * (edge >> 1)
            levels[numbers[edge]] = nodes[at]
            lows[numbers[edge]] = numbers[nodes[at + 1] ^ (edge & 1)]
            highs[numbers[edge]] = numbers[nodes[at + 2] ^ (edge & 1)]
