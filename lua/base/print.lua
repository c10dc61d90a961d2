-- Writing to the console.
local lib = ...

local native = lib.native

local function joined(separator, ...)
	local pieces = {}
	for index = 1, select("#", ...) do pieces[index] = tostring((select(index, ...))) end
	return table.concat(pieces, separator)
end

---@param ... any
function print(...)
	native.write(joined("\t", ...) .. "\n")
end

---@param ... any
function Msg(...)
	native.write(joined("", ...))
end
MsgAll = Msg

---@param ... any
function MsgN(...)
	native.write(joined("", ...) .. "\n")
end

---@param ... any
function MsgC(...)
	for index = 1, select("#", ...) do
		local value = select(index, ...)
		if not (type(value) == "table" and value.r and value.g and value.b) then Msg(value) end
	end
end
lib.approximate("", "MsgC", "Prints without the colours.")

---@param ... any
function ErrorNoHalt(...)
	native.report((joined("", ...):gsub("\n$", "")), "script")
end
Error, ErrorNoHaltWithStack = ErrorNoHalt, ErrorNoHalt

---@param tbl table
---@param indent? integer
---@param done? table
function PrintTable(tbl, indent, done)
	indent, done = indent or 0, done or {}
	done[tbl] = true
	for key, value in pairs(tbl) do
		local label = ("\t"):rep(indent) .. (type(key) == "string" and '["' .. key .. '"]' or "[" .. tostring(key) .. "]")
		if type(value) == "table" and not done[value] then
			MsgN(label, ":")
			PrintTable(value, indent + 2, done)
			done[value] = nil
		else
			MsgN(label, "\t=\t", value)
		end
	end
end
