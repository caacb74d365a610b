"""Cut, copy and paste on the canvas. Other programs see a branch as an indented list."""

from typing import TYPE_CHECKING, ClassVar

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication, QMainWindow

from app.drawing.branches import Clipping, Planting
from app.drawing.indented_list import MOST_LEVELS, list_as_text, read_list
from app.drawing.output import SCREEN_DPI, finest_dpi, framed, image_bytes, image_of, svg_bytes
from app.drawing.shapes import Node
from app.editing.edit import Edit
from models.project.record import new_id
from resources.language import _

if TYPE_CHECKING:
    from widgets.canvas.editor import CanvasEditor

_BRANCH = "application/x-riskdesk-branch"
_WINDOWS_PNG = 'application/x-qt-windows-mime;value="PNG"'
_DPI = 300
_MOST_PIXELS = 25_000_000


class Clipboard:
    _held: ClassVar[dict[bytes, Clipping]] = {}
    """The last branch that was copied, under the ticket that the system's clipboard holds for it."""

    def __init__(self, editor: "CanvasEditor") -> None:
        self._editor = editor

    def copy(self) -> None:
        editor = self._editor
        editor.finish_typing()
        project = editor.workspace.project.snapshot()
        outline = editor.kind.outline(project, editor.document)
        clipping = Clipping(editor.kind.name, project, outline, editor.view.selected or outline.root)
        ticket, data = new_id().encode(), QMimeData()
        Clipboard._held = {ticket: clipping}
        data.setText(list_as_text(each._replace(depth=min(each.depth, MOST_LEVELS)) for each in clipping.entries()))
        data.setData(_BRANCH, ticket)
        QApplication.clipboard().setMimeData(data)

    def cut(self) -> None:
        self.copy()
        self._editor.select(self._editor.view.selected)
        self._editor.remove(_("Cut"))

    def paste(self, *, as_new: bool = False) -> None:
        editor = self._editor
        editor.finish_typing()
        data, node = QApplication.clipboard().mimeData(), editor.view.selected or editor.outline.root
        clipping = self._held.get(bytes(data.data(_BRANCH).data())) if data else None

        def step(edit: Edit) -> Node:
            planting = Planting(edit, lambda: editor.kind.outline(edit.project, editor.document), as_new)
            if clipping and clipping.kind == editor.kind.name:
                return planting.paste_copy(clipping, node)
            return planting.paste_list(read_list(data.text() if data else ""), node)

        editor.change(_("Paste"), step)

    def copy_picture(self) -> None:
        editor, workspace = self._editor, self._editor.workspace
        editor.finish_typing()
        document = editor.document
        drawing = editor.kind.drawing(workspace.project, document, workspace.analyses.result(document.id))
        picture = framed(drawing, document.name)
        dpi = min(_DPI, finest_dpi(picture, _MOST_PIXELS))
        if dpi < SCREEN_DPI:
            workspace.refused.emit(_("This diagram is too large for one picture. Export it to PDF or Word, in pages."))
            return
        image, data = image_of(picture, dpi), QMimeData()
        png = image_bytes(image)
        data.setData("image/svg+xml", svg_bytes(picture, document.name))
        data.setData("image/png", png)
        data.setData(_WINDOWS_PNG, png)
        data.setImageData(image)
        QApplication.clipboard().setMimeData(data)
        if isinstance(window := editor.window(), QMainWindow):
            window.statusBar().showMessage(_("The picture is on the clipboard."), 6000)
