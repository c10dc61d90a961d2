-- The game's pause menu. Frisket draws none, but addons replace it, or take it as their cue to close.

local checkpoint = require("runtime.checkpoint")
local events = require("engine.events")

local pauseMenu = {}

---With nothing to click in it, it is open only while Escape is held.
---@type { isOpen: boolean }
pauseMenu.state = checkpoint.track({ isOpen = false }, 1)

---@param isDown boolean
function pauseMenu.holdEscape(isDown)
	---@api hook GM:OnPauseMenuShow client exact
	pauseMenu.state.isOpen = isDown and events.fire("OnPauseMenuShow") ~= false
end

return pauseMenu
