"""Links between worksheets, fault trees, event trees and bow-ties."""
