-- Frisket's own additions for drawing. The standard library is built on them, and any script may use them.

local errors = require("runtime.errors")
local native = require("runtime.native")

---@class (partial) FrisketLibrary
local frisket = {}

---A box in the draw colour, whose corners come from the glyph atlas, so that it shares a batch with text.
---@api client unverified
---@type fun(radius: integer, x: integer, y: integer, width: integer, height: integer, ...: boolean?)
frisket.DrawRoundedBox = native.roundedBox

---Calls a function as one unit of drawing, so that `frisket check` can tell what it set from what it inherited.
---@api client unverified
frisket.RunScoped = errors.scoped

return frisket
