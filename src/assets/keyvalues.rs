//! Valve's KeyValues text, read as leniently as the game reads it.

/// Real files nest three deep.
const DEEPEST: usize = 32;

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Text(String),
    Block(Block),
}

/// Keys in their order and letter case. They may repeat.
pub type Block = Vec<(String, Node)>;

#[derive(Debug, PartialEq)]
pub struct SyntaxError {
    pub line: u32,
    pub cause: String,
}

impl From<SyntaxError> for String {
    fn from(SyntaxError { line, cause }: SyntaxError) -> Self {
        format!("on line {line}, {cause}")
    }
}

/// A backslash is a path separator here, never an escape.
pub fn parse(text: &str) -> Result<Block, SyntaxError> {
    strictly(Parser::new(text, false).file())
}

/// For files in which `\"` does not end a string. The strings keep their backslashes.
pub fn parse_with_escapes(text: &str) -> Result<Block, SyntaxError> {
    strictly(Parser::new(text, true).file())
}

/// Like the game, keeps all that makes sense in spite of a fault. Also returns the first of those.
pub fn salvage(text: &str) -> (Block, Option<SyntaxError>) {
    Parser::new(text, false).file()
}

fn strictly((block, fault): (Block, Option<SyntaxError>)) -> Result<Block, SyntaxError> {
    fault.map_or(Ok(block), Err)
}

/// The first block under a key, in any letter case.
pub fn block<'a>(parent: &'a Block, key: &str) -> Option<&'a Block> {
    parent.iter().find_map(|(own, node)| match node {
        Node::Block(block) if own.eq_ignore_ascii_case(key) => Some(block),
        _ => None,
    })
}

/// The same for a string.
pub fn text<'a>(parent: &'a Block, key: &str) -> Option<&'a str> {
    parent.iter().find_map(|(own, node)| match node {
        Node::Text(text) if own.eq_ignore_ascii_case(key) => Some(&**text),
        _ => None,
    })
}

enum Token<'a> {
    Open,
    Close,
    Word(&'a str),
}

struct Parser<'a> {
    rest: &'a str,
    line: u32,
    has_escapes: bool,
    first_fault: Option<SyntaxError>,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, has_escapes: bool) -> Self {
        Self { rest: text, line: 1, has_escapes, first_fault: None }
    }

    fn file(mut self) -> (Block, Option<SyntaxError>) {
        (self.block(0), self.first_fault)
    }

    fn fault(&mut self, line: u32, cause: impl Into<String>) {
        self.first_fault.get_or_insert_with(|| SyntaxError { line, cause: cause.into() });
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.matches('\n').count() as u32;
        self.rest = rest;
        taken
    }

    fn take_until(&mut self, ends: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(ends).unwrap_or(self.rest.len()))
    }

    fn skip_space(&mut self) {
        loop {
            self.take_until(|c| !c.is_whitespace());
            if !self.rest.starts_with("//") {
                return;
            }
            self.take_until(|c| c == '\n');
        }
    }

    /// The length of what follows an opening quote, up to the closing one.
    fn quoted_length(&self) -> Option<usize> {
        let mut is_escaped = false;
        self.rest[1..].bytes().position(|byte| {
            let ends = byte == b'"' && !is_escaped;
            is_escaped = self.has_escapes && byte == b'\\' && !is_escaped;
            ends
        })
    }

    fn token(&mut self) -> Option<Token<'a>> {
        self.skip_space();
        Some(match self.rest.chars().next()? {
            brace @ ('{' | '}') => {
                self.take(1);
                if brace == '{' { Token::Open } else { Token::Close }
            }
            '"' => match self.quoted_length() {
                Some(length) => Token::Word(&self.take(length + 2)[1..=length]),
                None => {
                    self.fault(self.line, "a quote is never closed");
                    Token::Word(&self.take(self.rest.len())[1..])
                }
            },
            '[' => {
                let length = self.rest.find([']', '\n']).map_or(self.rest.len(), |end| end + 1);
                Token::Word(self.take(length))
            }
            _ => Token::Word(self.take_until(|c| c.is_whitespace() || "{}\"".contains(c))),
        })
    }

    /// Reads a platform condition like `[$X360]` if one follows. We are the game on Windows.
    fn condition_holds(&mut self) -> bool {
        self.skip_space();
        if !self.rest.starts_with("[$") && !self.rest.starts_with("[!$") {
            return true;
        }
        let Some(Token::Word(condition)) = self.token() else { return true };
        let holds = |term: &str| term.to_uppercase().contains("$WIN") != term.contains('!');
        condition.split("||").any(|terms| terms.split("&&").all(holds))
    }

    fn block(&mut self, depth: usize) -> Block {
        let mut block = Block::new();
        if depth > DEEPEST {
            self.fault(self.line, format!("blocks nest more than {DEEPEST} deep"));
            self.rest = "";
        }
        loop {
            let key = match self.token() {
                // A missing last brace, or a surplus one, is no fault to the game.
                None | Some(Token::Close) => return block,
                Some(Token::Word(key)) => key,
                Some(Token::Open) => {
                    self.fault(self.line, "a block has no name");
                    self.block(depth + 1);
                    continue;
                }
            };
            let (line, is_wanted) = (self.line, self.condition_holds());
            let node = match self.token() {
                Some(Token::Word(value)) => Node::Text(value.to_owned()),
                Some(Token::Open) => Node::Block(self.block(depth + 1)),
                None | Some(Token::Close) => {
                    self.fault(line, format!("'{key}' has no value"));
                    return block;
                }
            };
            if self.condition_holds() && is_wanted {
                block.push((key.to_owned(), node));
            }
        }
    }
}
