"""Format version 1."""

import sqlalchemy as sa
from alembic import op

revision = "1"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "record",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("type", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "action",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("owner", sa.Text(), nullable=False),
        sa.Column("due", sa.Text(), nullable=False),
        sa.Column("done", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "barrier",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("type", sa.Text(), nullable=False),
        sa.Column("owner", sa.Text(), nullable=False),
        sa.Column("effectiveness", sa.Text(), nullable=False),
        sa.Column("probability", sa.Float(), nullable=True),
        sa.Column("logic", sa.Text(), nullable=True),
        sa.Column("linked", sa.Boolean(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["logic"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("barrier", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_barrier_logic"), ["logic"], unique=False)

    op.create_table(
        "block_diagram",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "block_group",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("parent", sa.Text(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("arrangement", sa.Text(), nullable=False),
        sa.Column("required", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["parent"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("block_group", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_block_group_parent"), ["parent"], unique=False)

    op.create_table(
        "calculation",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("calculator", sa.Text(), nullable=False),
        sa.Column("inputs", sa.Text(), nullable=False),
        sa.Column("units", sa.Text(), nullable=False),
        sa.Column("time_unit", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "cause_tree",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("item", sa.Text(), nullable=False),
        sa.Column("team", sa.Text(), nullable=False),
        sa.Column("date", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "ccf_group",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("model", sa.Text(), nullable=False),
        sa.Column("probability", sa.Text(), nullable=True),
        sa.Column("rate", sa.Text(), nullable=True),
        sa.Column("repair_rate", sa.Text(), nullable=True),
        sa.Column("test_interval", sa.Text(), nullable=True),
        sa.Column("first_test", sa.Text(), nullable=True),
        sa.Column("scale", sa.Text(), nullable=True),
        sa.Column("shape", sa.Text(), nullable=True),
        sa.Column("ccf_model", sa.Text(), nullable=False),
        sa.Column("factors", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "chart_row",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("chart", sa.Text(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("values", sa.Text(), nullable=False),
        sa.Column("other", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["chart"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("chart_row", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_chart_row_chart"), ["chart"], unique=False)

    op.create_table(
        "event_tree",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("initiator", sa.Text(), nullable=False),
        sa.Column("frequency", sa.Float(), nullable=True),
        sa.Column("logic", sa.Text(), nullable=True),
        sa.Column("linked", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["logic"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("event_tree", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_event_tree_logic"), ["logic"], unique=False)

    op.create_table(
        "frequency_band",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("start", sa.Float(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "gate",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("operator", sa.Text(), nullable=False),
        sa.Column("at_least", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "ishikawa",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("item", sa.Text(), nullable=False),
        sa.Column("team", sa.Text(), nullable=False),
        sa.Column("date", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "item",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("parent", sa.Text(), nullable=True),
        sa.Column("rate", sa.Float(), nullable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["parent"], ["item.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("item", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_item_parent"), ["parent"], unique=False)

    op.create_table(
        "parameter",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("value", sa.Text(), nullable=True),
        sa.Column("unit", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "pareto",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("category_label", sa.Text(), nullable=False),
        sa.Column("value_label", sa.Text(), nullable=False),
        sa.Column("value_labels", sa.Boolean(), nullable=False),
        sa.Column("by_cost", sa.Boolean(), nullable=False),
        sa.Column("compare", sa.Boolean(), nullable=False),
        sa.Column("guide", sa.Float(), nullable=False),
        sa.Column("most_bars", sa.Integer(), nullable=False),
        sa.Column("measure", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=True),
        sa.Column("group", sa.Text(), nullable=False),
        sa.Column("is_breakdown", sa.Boolean(), nullable=False),
        sa.Column("within", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["source"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["within"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("pareto", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_pareto_source"), ["source"], unique=False)
        batch_op.create_index(batch_op.f("ix_pareto_within"), ["within"], unique=False)

    op.create_table(
        "radial",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("category_label", sa.Text(), nullable=False),
        sa.Column("value_label", sa.Text(), nullable=False),
        sa.Column("value_labels", sa.Boolean(), nullable=False),
        sa.Column("series", sa.Text(), nullable=False),
        sa.Column("mean_circles", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "report",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("preset", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("organisation", sa.Text(), nullable=False),
        sa.Column("course", sa.Text(), nullable=False),
        sa.Column("author", sa.Text(), nullable=False),
        sa.Column("group", sa.Text(), nullable=False),
        sa.Column("variant", sa.Text(), nullable=False),
        sa.Column("supervisor", sa.Text(), nullable=False),
        sa.Column("date", sa.Text(), nullable=False),
        sa.Column("introduction", sa.Text(), nullable=False),
        sa.Column("conclusion", sa.Text(), nullable=False),
        sa.Column("most_rows", sa.Integer(), nullable=False),
        sa.Column("new_pages", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "scale",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("grades", sa.Text(), nullable=False),
        sa.Column("bands", sa.Text(), nullable=False),
        sa.Column("lookup", sa.Text(), nullable=True),
        sa.Column("open", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "settings",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("author", sa.Text(), nullable=False),
        sa.Column("mission_time", sa.Float(), nullable=False),
        sa.Column("memory_budget", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "severity_category",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("acceptable", sa.Float(), nullable=True),
        sa.Column("tolerable", sa.Float(), nullable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "verdict_scale",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("lower", sa.Float(), nullable=False),
        sa.Column("upper", sa.Float(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "worksheet",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("form", sa.Text(), nullable=False),
        sa.Column("layout", sa.Text(), nullable=False),
        sa.Column("title_block", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "barrier_placement",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("line", sa.Text(), nullable=False),
        sa.Column("barrier", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["barrier"], ["barrier.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["line"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("barrier_placement", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_barrier_placement_barrier"), ["barrier"], unique=False)
        batch_op.create_index(batch_op.f("ix_barrier_placement_line"), ["line"], unique=False)

    op.create_table(
        "calculation_feed",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("calculation", sa.Text(), nullable=False),
        sa.Column("target", sa.Text(), nullable=False),
        sa.Column("given", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["calculation"], ["calculation.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["target"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("calculation_feed", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_calculation_feed_calculation"), ["calculation"], unique=False)
        batch_op.create_index(batch_op.f("ix_calculation_feed_target"), ["target"], unique=False)

    op.create_table(
        "ccf_group_parameters",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("target", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["ccf_group.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["target"], ["parameter.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id", "position"),
    )
    with op.batch_alter_table("ccf_group_parameters", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_ccf_group_parameters_target"), ["target"], unique=False)

    op.create_table(
        "fault_tree",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("top", sa.Text(), nullable=False),
        sa.Column("cut_sets", sa.Integer(), nullable=False),
        sa.Column("max_order", sa.Integer(), nullable=True),
        sa.Column("min_probability", sa.Float(), nullable=True),
        sa.Column("importance", sa.Boolean(), nullable=False),
        sa.Column("gate_probabilities", sa.Boolean(), nullable=False),
        sa.Column("over_time", sa.Boolean(), nullable=False),
        sa.Column("trials", sa.Integer(), nullable=False),
        sa.Column("seed", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["top"], ["gate.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("fault_tree", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_fault_tree_top"), ["top"], unique=False)

    op.create_table(
        "function",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("item", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["item"], ["item.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("function", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_function_item"), ["item"], unique=False)

    op.create_table(
        "functional_event",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("tree", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("probability", sa.Float(), nullable=True),
        sa.Column("logic", sa.Text(), nullable=True),
        sa.Column("linked", sa.Boolean(), nullable=False),
        sa.Column("barrier", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["barrier"], ["barrier.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["logic"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["tree"], ["event_tree.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("functional_event", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_functional_event_barrier"), ["barrier"], unique=False)
        batch_op.create_index(batch_op.f("ix_functional_event_logic"), ["logic"], unique=False)
        batch_op.create_index(batch_op.f("ix_functional_event_tree"), ["tree"], unique=False)

    op.create_table(
        "gate_inputs",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("target", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["gate.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["target"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id", "position"),
    )
    with op.batch_alter_table("gate_inputs", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_gate_inputs_target"), ["target"], unique=False)

    op.create_table(
        "gate_page",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("gate", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["gate"], ["gate.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("gate_page", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_gate_page_gate"), ["gate"], unique=False)

    op.create_table(
        "outcome",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("category", sa.Text(), nullable=True),
        sa.Column("damage", sa.Float(), nullable=True),
        sa.ForeignKeyConstraint(["category"], ["severity_category.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("outcome", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_outcome_category"), ["category"], unique=False)

    op.create_table(
        "parameter_parameters",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("target", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["parameter.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["target"], ["parameter.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id", "position"),
    )
    with op.batch_alter_table("parameter_parameters", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_parameter_parameters_target"), ["target"], unique=False)

    op.create_table(
        "ranking_round",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("worksheet", sa.Text(), nullable=False),
        sa.Column("previous", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["previous"], ["worksheet.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["worksheet"], ["worksheet.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("ranking_round", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_ranking_round_previous"), ["previous"], unique=False)
        batch_op.create_index(batch_op.f("ix_ranking_round_worksheet"), ["worksheet"], unique=False)

    op.create_table(
        "report_section",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("report", sa.Text(), nullable=False),
        sa.Column("document", sa.Text(), nullable=False),
        sa.Column("chapter", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("conclusion", sa.Text(), nullable=False),
        sa.Column("with_results", sa.Boolean(), nullable=False),
        sa.Column("with_working", sa.Boolean(), nullable=False),
        sa.Column("both_forms", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["document"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["report"], ["report.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("report_section", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_report_section_document"), ["document"], unique=False)
        batch_op.create_index(batch_op.f("ix_report_section_report"), ["report"], unique=False)

    op.create_table(
        "bow_tie",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("hazard", sa.Text(), nullable=False),
        sa.Column("top_event", sa.Text(), nullable=False),
        sa.Column("numbered", sa.Boolean(), nullable=False),
        sa.Column("fault_tree", sa.Text(), nullable=True),
        sa.Column("event_tree", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["event_tree"], ["event_tree.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["fault_tree"], ["fault_tree.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("bow_tie", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_bow_tie_event_tree"), ["event_tree"], unique=False)
        batch_op.create_index(batch_op.f("ix_bow_tie_fault_tree"), ["fault_tree"], unique=False)

    op.create_table(
        "branch",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("tree", sa.Text(), nullable=False),
        sa.Column("parent", sa.Text(), nullable=False),
        sa.Column("column", sa.Text(), nullable=True),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("basis", sa.Text(), nullable=False),
        sa.Column("probability", sa.Float(), nullable=True),
        sa.Column("logic", sa.Text(), nullable=True),
        sa.Column("outcome", sa.Text(), nullable=True),
        sa.Column("transfer", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["column"], ["functional_event.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["logic"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["outcome"], ["outcome.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["parent"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["transfer"], ["event_tree.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["tree"], ["event_tree.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("branch", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_branch_column"), ["column"], unique=False)
        batch_op.create_index(batch_op.f("ix_branch_logic"), ["logic"], unique=False)
        batch_op.create_index(batch_op.f("ix_branch_outcome"), ["outcome"], unique=False)
        batch_op.create_index(batch_op.f("ix_branch_parent"), ["parent"], unique=False)
        batch_op.create_index(batch_op.f("ix_branch_transfer"), ["transfer"], unique=False)
        batch_op.create_index(batch_op.f("ix_branch_tree"), ["tree"], unique=False)

    op.create_table(
        "escalation_factor",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("placement", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["placement"], ["barrier_placement.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("escalation_factor", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_escalation_factor_placement"), ["placement"], unique=False)

    op.create_table(
        "failure_mode",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("function", sa.Text(), nullable=False),
        sa.Column("ratio", sa.Float(), nullable=True),
        sa.Column("rate", sa.Float(), nullable=True),
        sa.ForeignKeyConstraint(["function"], ["function.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("failure_mode", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_failure_mode_function"), ["function"], unique=False)

    op.create_table(
        "functional_failure",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("function", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["function"], ["function.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("functional_failure", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_functional_failure_function"), ["function"], unique=False)

    op.create_table(
        "tree_marks",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("tree", sa.Text(), nullable=False),
        sa.Column("shading", sa.Text(), nullable=False),
        sa.Column("single_points", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["tree"], ["fault_tree.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("tree_marks", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_tree_marks_tree"), ["tree"], unique=False)

    op.create_table(
        "activity",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("bow_tie", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("responsible", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["bow_tie"], ["bow_tie.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("activity", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_activity_bow_tie"), ["bow_tie"], unique=False)

    op.create_table(
        "branch_condition",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("branch", sa.Text(), nullable=False),
        sa.Column("effect", sa.Text(), nullable=False),
        sa.Column("logic", sa.Text(), nullable=True),
        sa.Column("state", sa.Boolean(), nullable=False),
        sa.Column("probability", sa.Float(), nullable=True),
        sa.Column("late", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["branch"], ["branch.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["logic"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("branch_condition", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_branch_condition_branch"), ["branch"], unique=False)
        batch_op.create_index(batch_op.f("ix_branch_condition_logic"), ["logic"], unique=False)

    op.create_table(
        "cause",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("mode", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["mode"], ["failure_mode.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("cause", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_cause_mode"), ["mode"], unique=False)

    op.create_table(
        "consequence",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("bow_tie", sa.Text(), nullable=False),
        sa.Column("outcome", sa.Text(), nullable=False),
        sa.Column("probability", sa.Float(), nullable=True),
        sa.Column("sequence", sa.Text(), nullable=True),
        sa.Column("linked", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["bow_tie"], ["bow_tie.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["outcome"], ["outcome.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["sequence"], ["branch.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("consequence", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_consequence_bow_tie"), ["bow_tie"], unique=False)
        batch_op.create_index(batch_op.f("ix_consequence_outcome"), ["outcome"], unique=False)
        batch_op.create_index(batch_op.f("ix_consequence_sequence"), ["sequence"], unique=False)

    op.create_table(
        "event",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("model", sa.Text(), nullable=False),
        sa.Column("probability", sa.Text(), nullable=True),
        sa.Column("rate", sa.Text(), nullable=True),
        sa.Column("repair_rate", sa.Text(), nullable=True),
        sa.Column("test_interval", sa.Text(), nullable=True),
        sa.Column("first_test", sa.Text(), nullable=True),
        sa.Column("scale", sa.Text(), nullable=True),
        sa.Column("shape", sa.Text(), nullable=True),
        sa.Column("type", sa.Text(), nullable=False),
        sa.Column("occurs", sa.Boolean(), nullable=False),
        sa.Column("mode", sa.Text(), nullable=True),
        sa.Column("group", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["group"], ["ccf_group.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["mode"], ["failure_mode.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("event", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_event_group"), ["group"], unique=False)
        batch_op.create_index(batch_op.f("ix_event_mode"), ["mode"], unique=False)

    op.create_table(
        "threat",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("bow_tie", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("frequency", sa.Float(), nullable=True),
        sa.Column("logic", sa.Text(), nullable=True),
        sa.Column("linked", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["bow_tie"], ["bow_tie.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["logic"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("threat", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_threat_bow_tie"), ["bow_tie"], unique=False)
        batch_op.create_index(batch_op.f("ix_threat_logic"), ["logic"], unique=False)

    op.create_table(
        "activity_barriers",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("target", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["activity.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["target"], ["barrier.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id", "position"),
    )
    with op.batch_alter_table("activity_barriers", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_activity_barriers_target"), ["target"], unique=False)

    op.create_table(
        "block_use",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("parent", sa.Text(), nullable=False),
        sa.Column("event", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["event"], ["event.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["parent"], ["block_group.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("block_use", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_block_use_event"), ["event"], unique=False)
        batch_op.create_index(batch_op.f("ix_block_use_parent"), ["parent"], unique=False)

    op.create_table(
        "event_parameters",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("target", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["id"], ["event.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["target"], ["parameter.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id", "position"),
    )
    with op.batch_alter_table("event_parameters", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_event_parameters_target"), ["target"], unique=False)

    op.create_table(
        "factor",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("parent", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("evidence", sa.Text(), nullable=False),
        sa.Column("weight", sa.Float(), nullable=True),
        sa.Column("share", sa.Float(), nullable=True),
        sa.Column("key", sa.Boolean(), nullable=False),
        sa.Column("action", sa.Text(), nullable=True),
        sa.Column("cause", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["action"], ["action.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["cause"], ["cause.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["parent"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("factor", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_factor_action"), ["action"], unique=False)
        batch_op.create_index(batch_op.f("ix_factor_cause"), ["cause"], unique=False)
        batch_op.create_index(batch_op.f("ix_factor_parent"), ["parent"], unique=False)

    op.create_table(
        "worksheet_row",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("worksheet", sa.Text(), nullable=False),
        sa.Column("item", sa.Text(), nullable=False),
        sa.Column("function", sa.Text(), nullable=False),
        sa.Column("failure", sa.Text(), nullable=True),
        sa.Column("mode", sa.Text(), nullable=False),
        sa.Column("cause", sa.Text(), nullable=False),
        sa.Column("cells", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["cause"], ["cause.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["failure"], ["functional_failure.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["function"], ["function.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["item"], ["item.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["mode"], ["failure_mode.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["worksheet"], ["worksheet.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("worksheet_row", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_worksheet_row_cause"), ["cause"], unique=False)
        batch_op.create_index(batch_op.f("ix_worksheet_row_failure"), ["failure"], unique=False)
        batch_op.create_index(batch_op.f("ix_worksheet_row_function"), ["function"], unique=False)
        batch_op.create_index(batch_op.f("ix_worksheet_row_item"), ["item"], unique=False)
        batch_op.create_index(batch_op.f("ix_worksheet_row_mode"), ["mode"], unique=False)
        batch_op.create_index(batch_op.f("ix_worksheet_row_worksheet"), ["worksheet"], unique=False)

    op.create_table(
        "five_whys",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("notes", sa.Text(), nullable=False),
        sa.Column("item", sa.Text(), nullable=False),
        sa.Column("team", sa.Text(), nullable=False),
        sa.Column("date", sa.Text(), nullable=False),
        sa.Column("origin", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["origin"], ["factor.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("five_whys", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_five_whys_origin"), ["origin"], unique=False)

    op.create_table(
        "interval_binding",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("row", sa.Text(), nullable=False),
        sa.Column("calculation", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["calculation"], ["calculation.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["row"], ["worksheet_row.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("interval_binding", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_interval_binding_calculation"), ["calculation"], unique=False)
        batch_op.create_index(batch_op.f("ix_interval_binding_row"), ["row"], unique=False)

    op.create_table(
        "row_action",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("row", sa.Text(), nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["action"], ["action.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["row"], ["worksheet_row.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("row_action", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_row_action_action"), ["action"], unique=False)
        batch_op.create_index(batch_op.f("ix_row_action_row"), ["row"], unique=False)
