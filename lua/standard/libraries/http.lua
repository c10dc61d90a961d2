-- `http`: two short forms of `HTTP`.

---@class (partial) HttpLibrary
local http = {}
_G.http = http

---@alias HttpSuccess fun(body: string, size: integer, headers: table<string, string>, code: integer)

---@param options HttpRequest
---@param onSuccess? HttpSuccess
local function request(options, onSuccess)
	options.success = function(code, body, headers)
		if onSuccess then onSuccess(body, #body, headers, code) end
	end
	HTTP(options)
end

---@api shared approximate It always fails, as in a game that is offline.
---@param url string
---@param onSuccess? HttpSuccess
---@param onFailure? fun(reason: string)
---@param headers? table<string, string>
function http.Fetch(url, onSuccess, onFailure, headers)
	request({ url = url, method = "get", headers = headers, failed = onFailure }, onSuccess)
end

---@api shared approximate It always fails, as in a game that is offline.
---@param url string
---@param parameters? table<string, string>
---@param onSuccess? HttpSuccess
---@param onFailure? fun(reason: string)
---@param headers? table<string, string>
function http.Post(url, parameters, onSuccess, onFailure, headers)
	request(
		{ url = url, method = "post", parameters = parameters, headers = headers, failed = onFailure },
		onSuccess
	)
end

return http
