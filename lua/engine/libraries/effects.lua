-- The engine's own effects.

---@class (partial) EffectsLibrary
local effects = {}

---@api shared approximate The engine's own effects are not drawn.
function effects.BeamRingPoint() end

---@api shared approximate The engine's own effects are not drawn.
function effects.Bubbles() end

---@api shared approximate The engine's own effects are not drawn.
function effects.BubbleTrail() end

return effects
