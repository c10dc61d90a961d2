local function littleEndian(number, width)
	local bytes = ""
	for place = 0, width - 1 do
		bytes = bytes .. string.char(math.floor(number / 256 ^ place) % 256)
	end
	return bytes
end

local function gmaOf(path, contents)
	local entry = littleEndian(1, 4)
		.. path
		.. "\0"
		.. littleEndian(#contents, 8)
		.. littleEndian(util.CRC(contents), 4)
	return "GMAD\3"
		.. ("\0"):rep(17)
		.. "title\0{}\0author\0"
		.. littleEndian(1, 4)
		.. entry
		.. "\0\0\0\0"
		.. contents
end

return {
	groupName = "hashes, compression and archives",
	cases = {
		{
			name = "hashes are those of the standards, in lower-case hexadecimal",
			func = function()
				expect(util.MD5("abc")).to.equal("900150983cd24fb0d6963f7d28e17f72")
				expect(util.MD5("\0\255")).to.equal("d07d34efac6328007ad67c7e0a985e00")
				expect(util.SHA1("abc")).to.equal("a9993e364706816aba3e25717850c26c9cd0d89d")
				expect(util.SHA256("abc")).to.equal(
					"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
				)
			end,
		},
		{
			name = "Compress writes LZMA's properties, the size and the stream",
			func = function()
				local text = ("a\0\255"):rep(1000)
				local packed = util.Compress(text)
				expect(packed:sub(1, 13)).to.equal("\93\0\0\1\0" .. littleEndian(3000, 8))
				expect(#packed).to.beLessThan(100)
				expect(util.Decompress(packed)).to.equal(text)
				expect(util.Compress("")).to.equal("")
			end,
		},
		{
			name = "Decompress reads what liblzma wrote, up to a size, and gives nil for anything else",
			func = function()
				local packed = "\x5d\x00\x00\x01\x00\xff\xff\xff\xff\xff\xff\xff\xff"
					.. "\x00\x34\x19\x49\xee\x8d\xe9\x56\x0b\xd5\xc5\xa3\xff\xff\x78\xa4\x00\x00"
				expect(util.Decompress(packed)).to.equal("hello hello hello hello")
				expect(util.Decompress(packed, 23)).to.equal("hello hello hello hello")
				expect(util.Decompress(packed, 22)).to.beNil()
				expect(util.Decompress(packed:sub(1, 20))).to.beNil()
				expect(util.Decompress("plain text, and longer than a header")).to.beNil()
				expect(util.Decompress("")).to.equal("")
			end,
		},
		{
			name = "MountGMA mounts from DATA, and lists the files",
			func = function()
				file.Write("packed.dat", gmaOf("lua/Packed/First.lua", "return 1"))
				expect({ game.MountGMA("data/packed.dat") }).to.deepEqual({ true, { "lua/packed/first.lua" } })
				expect({ game.MountGMA("data/packed.dat") }).to.deepEqual({ true, { "lua/packed/first.lua" } })

				file.Write("packed.dat", util.Compress(gmaOf("lua/packed/second.lua", "return 2")))
				expect((game.MountGMA("data/packed.dat"))).to.beTrue()
				file.Delete("packed.dat")
				expect(include("packed/first.lua") + include("packed/second.lua")).to.equal(3)
				expect((file.Find("packed/*", "LUA"))).to.deepEqual({ "first.lua", "second.lua" })
			end,
		},
	},
}
