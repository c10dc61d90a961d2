-- The translucent box that marks a selection or a place to drop.

local marker = {}

---@param x number
---@param y number
---@param width number
---@param height number
---@param alpha integer
function marker.fill(x, y, width, height, alpha)
	surface.SetDrawColor(255, 0, 255, alpha)
	surface.DrawRect(x, y, width, height)
end

---@param x number
---@param y number
---@param width number
---@param height number
---@param alpha integer
function marker.draw(x, y, width, height, alpha)
	marker.fill(x, y, width, height, alpha)
	surface.SetDrawColor(255, 210, 255, 220)
	surface.DrawOutlinedRect(x, y, width, height)
end

---Has a panel call `paint` after its own `PaintOver`, in place of what an earlier call gave. Nil ends that.
---@param panel Panel
---@param paint? fun()
function marker.paintOver(panel, paint)
	local marked = panel.m_Marked
	if marked then panel.PaintOver = marked.own end
	local own = panel.PaintOver
	panel.m_Marked = paint and { own = own }
	if not paint then return end
	function panel.PaintOver(...)
		if own then own(...) end
		paint()
	end
end

return marker
