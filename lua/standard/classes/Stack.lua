-- What `util.Stack` makes. As in the game, index 0 holds its size, so it can hold nil.

---@class Stack
---@field [integer] any
local Stack = {}
Stack.__index = Stack
RegisterMetaTable("Stack", Stack)

---@api shared exact
---@param value any
function Stack:Push(value)
	self[0] = self[0] + 1
	self[self[0]] = value
end

---@param stack Stack
---@param count? integer
---@return any[] values From the top down.
---@return integer count
local function take(stack, count)
	count = math.floor(count or 1)
	if count < 0 or count > stack[0] then
		error(string.format("cannot pop %d of the %d elements in the stack", count, stack[0]), 3)
	end
	local taken = {}
	for index = 1, count do
		local top = stack[0]
		taken[index], stack[top], stack[0] = stack[top], nil, top - 1
	end
	return taken, count
end

---@api shared exact
---@param count? integer
---@return any[]
function Stack:PopMulti(count) return (take(self, count)) end

---Returns the deepest of those that it removes.
---@api shared exact
---@param count? integer
---@return any
function Stack:Pop(count)
	local taken, last = take(self, count)
	return taken[last]
end

---@api shared exact
---@return any
function Stack:Top()
	if self[0] > 0 then return self[self[0]] end
end

---@api shared exact
---@return integer
function Stack:Size() return self[0] end

return Stack
