-- The backdrop that stands in for a map.

local checkpoint = require("runtime.checkpoint")
local host = require("runtime.host")
local native = require("runtime.native")

---@class Stage
---@field isShown boolean
---@field boxes StageBox[]
local stage = checkpoint.track({}, 1)

---@param isShown boolean
function stage.show(isShown)
	stage.isShown, stage.boxes = isShown, isShown and native.stageBoxes() or {}
end

stage.show(host.hasStage)

return stage
