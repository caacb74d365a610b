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
        "report_section",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("position", sa.Float(), nullable=False),
        sa.Column("report", sa.Text(), nullable=False),
        sa.Column("document", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("conclusion", sa.Text(), nullable=False),
        sa.Column("with_results", sa.Boolean(), nullable=False),
        sa.Column("with_working", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["document"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["id"], ["record.id"], initially="DEFERRED", deferrable=True),
        sa.ForeignKeyConstraint(["report"], ["report.id"], initially="DEFERRED", deferrable=True),
        sa.PrimaryKeyConstraint("id"),
    )
    with op.batch_alter_table("report_section", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_report_section_document"), ["document"], unique=False)
        batch_op.create_index(batch_op.f("ix_report_section_report"), ["report"], unique=False)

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
