"""The gate graph, for whoever asks about gates by name."""

from engine.fault_tree.logic import Logic


def gates_bottom_up(logic: Logic) -> list[str]:
    """Each gate after its inputs, depth first, which keeps related ones together."""
    import networkx as nx

    graph = nx.DiGraph((gate, each) for gate, formula in logic.gates.items() for each in formula.inputs)
    graph.add_node(logic.top)
    return [name for name in nx.dfs_postorder_nodes(graph, logic.top) if name in logic.gates]
