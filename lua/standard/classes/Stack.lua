-- What `util.Stack` makes.

---@class Stack
---@field [integer] any
local Stack = {}
Stack.__index = Stack
RegisterMetaTable("Stack", Stack)

---@api shared unverified
---@param value any
function Stack:Push(value) self[#self + 1] = value end

---@api shared unverified
---@param count? integer
---@return any[]
function Stack:PopMulti(count)
	local popped = {}
	if (count or 1) > #self then error("attempted to pop more elements than there are in the stack", 2) end
	for index = 1, count or 1 do
		popped[index], self[#self] = self[#self], nil
	end
	return popped
end

---@api shared unverified
---@param count? integer
---@return any
function Stack:Pop(count) return table.remove(self:PopMulti(count)) end

---@api shared unverified
---@return any
function Stack:Top() return self[#self] end

---@api shared unverified
---@return integer
function Stack:Size() return #self end

return Stack
