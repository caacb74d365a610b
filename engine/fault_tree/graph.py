"""The gate graph, for whoever asks about gates by name."""

from engine.fault_tree.logic import Logic


def bottom_up(logic: Logic) -> list[str]:
    """Every node after its inputs. Events come depth first, which keeps related ones together."""
    import networkx as nx

    graph = nx.DiGraph((gate, each) for gate, formula in logic.gates.items() for each in formula.inputs)
    graph.add_node(logic.top)
    return list(nx.dfs_postorder_nodes(graph, logic.top))
