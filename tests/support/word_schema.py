"""The order of elements that the schema of ECMA-376 demands. Word refuses a file that LibreOffice would forgive."""

import io
import zipfile

from lxml import etree

_ORDERS = {
    "w:pPr": """pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs
        suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd
        snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment
        textboxTightWrap outlineLvl divId cnfStyle rPr sectPr""",
    "w:rPr": """rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid
        vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em
        lang""",
    "w:style": """name aliases basedOn next link autoRedefine hidden uiPriority semiHidden unhideWhenUsed qFormat locked
        rsid pPr rPr tblPr trPr tcPr tblStylePr*""",
    "w:tbl": "tblPr tblGrid tr*",
    "w:tblPr": """tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc tblCellSpacing
        tblInd tblBorders shd tblLayout tblCellMar tblLook""",
    "w:tblCellMar": "top left bottom right",
    "w:tr": "trPr tc*",
    "w:tc": "tcPr p*",
    "w:tcPr": "cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign hideMark",
    "w:sectPr": "headerReference* footerReference* type pgSz pgMar pgNumType cols vAlign titlePg docGrid",
    "w:settings": """zoom proofState defaultTabStop characterSpacingControl savePreviewPicture updateFields
        hdrShapeDefaults footnotePr endnotePr compat docVars rsids mathPr themeFontLang clrSchemeMapping
        doNotAutoCompressPictures shapeDefaults decimalSymbol listSeparator docId defaultImageDpi""",
    "m:r": "rPr* t",
    "m:f": "fPr num den",
    "m:d": "dPr e",
    "m:dPr": "begChr sepChr endChr",
    "m:rad": "radPr deg e",
    "m:bar": "barPr e",
    "m:nary": "naryPr sub sup e",
    "m:naryPr": "chr limLoc grow subHide supHide",
    "m:sSub": "e sub",
    "m:sSup": "e sup",
    "m:sSubSup": "e sub sup",
}


def misplaced(docx):
    """Each element whose children are unknown to it, repeated or out of order. A star marks those that may repeat."""
    with zipfile.ZipFile(io.BytesIO(docx)) as package:
        roots = [etree.fromstring(package.read(name)) for name in package.namelist() if name.endswith(".xml")]
    found = set()
    for parent in (each for root in roots for each in root.iter(etree.Element)):
        tag, names = f"{parent.prefix}:{etree.QName(parent).localname}", [etree.QName(at).localname for at in parent]
        if tag == "w:p" and "pPr" in names[1:]:
            found.add((tag, *names))
        elif tag in _ORDERS:
            allowed = []
            for name in _ORDERS[tag].split():
                count = names.count(name.rstrip("*"))
                allowed += [name.rstrip("*")] * (count if name.endswith("*") else min(1, count))
            if allowed != names:
                found.add((tag, *names))
    return found
