//! Taking the terminal over, and giving it back exactly once.

use std::io::{self, Write};
use std::mem;
use std::panic;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect, Size};
use unicode_width::UnicodeWidthStr;

use super::platform;

/// Shared with the panic hook and the signal thread, which cannot borrow the session. It changes only
/// while standard output is locked, so no frame is written to a terminal that has been given back.
static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// For a terminal that reports no size, as a serial line does.
const USUAL_SIZE: Size = Size::new(80, 24);

/// It stands in for ratatui's `Terminal`, which writes a frame in several pieces, and when dropped
/// shows the cursor a second time or panics if the terminal has gone.
#[derive(Default)]
pub(crate) struct Session {
    /// What is on the screen, or an empty buffer when that is not known.
    shown: Buffer,
    next: Buffer,
}

impl Session {
    pub(crate) fn open() -> io::Result<Self> {
        let report_panic = panic::take_hook();
        panic::set_hook(Box::new(move |details| {
            give_back();
            report_panic(details);
        }));
        // Colour is left out of the frame itself when unwanted. crossterm's own way resets every style.
        style::force_color_output(true);
        let mut session = Self::default();
        session.resume()?;
        Ok(session)
    }

    /// Has the next frame painted in full, at the size that the terminal then has.
    pub(crate) fn forget_screen(&mut self) {
        self.shown = Buffer::default();
    }

    /// Takes the terminal, whether or not it was given back.
    pub(crate) fn resume(&mut self) -> io::Result<()> {
        let mut output = io::stdout().lock();
        // Another stop may have come since this was asked for, and will ask again when it is over.
        if !platform::is_foreground() {
            return Ok(());
        }
        // A shell may have reset any of these while the process was stopped.
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        if !IS_TAKEN.swap(true, Ordering::SeqCst) {
            execute!(output, EnterAlternateScreen)?;
        }
        execute!(output, EnableMouseCapture)?;
        // On Windows crossterm reports no pastes, and pasted text arrives as keys.
        if cfg!(unix) {
            execute!(output, EnableBracketedPaste)?;
        }
        self.forget_screen();
        Ok(())
    }

    /// Sends what has changed, in one write. `render` returns where the caret goes, if anywhere.
    /// Does nothing while the terminal has been given back.
    pub(crate) fn draw(&mut self, render: impl FnOnce(&mut Buffer) -> Option<Position>) -> io::Result<()> {
        let (mut output, mut bytes) = (io::stdout().lock(), Vec::with_capacity(1 << 14));
        if !IS_TAKEN.load(Ordering::SeqCst) {
            return Ok(());
        }
        queue!(bytes, BeginSynchronizedUpdate, cursor::Hide)?;
        if self.shown.area.is_empty() {
            let size = Some(Size::from(terminal::size()?)).filter(|size| size.width > 0 && size.height > 0);
            queue!(bytes, terminal::Clear(terminal::ClearType::All))?;
            self.shown = Buffer::empty(Rect::from(size.unwrap_or(USUAL_SIZE)));
        }
        self.next.resize(self.shown.area);
        self.next.reset();
        let caret = render(&mut self.next);
        CrosstermBackend::new(&mut bytes).draw(changes(&self.shown, &self.next).into_iter())?;
        if let Some(Position { x, y }) = caret {
            queue!(bytes, cursor::MoveTo(x, y), cursor::Show)?;
        }
        queue!(bytes, EndSynchronizedUpdate)?;
        mem::swap(&mut self.shown, &mut self.next);
        output.write_all(&bytes)?;
        output.flush()?;
        // Lets a test watch the real program restore the terminal. Release builds do not have it.
        debug_assert!(std::env::var_os("FERIA_TEST_PANIC").is_none(), "asked to panic");
        Ok(())
    }
}

/// ratatui's own comparison measures every cell on the screen, which matters only when a wide
/// character that someone typed has come or gone.
fn changes<'a>(shown: &Buffer, next: &'a Buffer) -> Vec<(u16, u16, &'a Cell)> {
    let mut changes = Vec::new();
    for (index, (old, new)) in
        shown.content.iter().zip(&next.content).enumerate().filter(|(_, (old, new))| old != new)
    {
        if old.symbol().width() != 1 || new.symbol().width() != 1 {
            return shown.diff_iter(next).collect();
        }
        let (x, y) = next.pos_of(index);
        changes.push((x, y, new));
    }
    changes
}

impl Drop for Session {
    fn drop(&mut self) {
        give_back();
    }
}

/// Each part is tried by itself, and errors are dropped: the terminal may be gone.
pub(super) fn give_back() {
    let _lock = io::stdout().lock();
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(io::stdout(), DisableMouseCapture);
        let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
        // In the background, the terminal's modes are the shell's.
        if platform::is_foreground() {
            let _ = terminal::disable_raw_mode();
        }
    }
}
