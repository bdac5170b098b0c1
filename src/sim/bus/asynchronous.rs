//! The async embedded-hal traits, on a board's wires.

use core::future::poll_fn;
use core::task::Poll;

use embedded_hal_async::spi::{Operation, SpiBus};

use super::blocking::{Bus, exchange, length};
use super::board::lock;
use super::fault::BusFault;

impl Bus {
    pub(crate) async fn transaction_async(
        &self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), BusFault> {
        let _selected = self.select();
        for operation in operations {
            self.run_async(operation).await?;
        }
        Ok(())
    }

    async fn run_async(&self, operation: &mut Operation<'_, u8>) -> Result<(), BusFault> {
        for index in 0..length(operation) {
            self.pause().await;
            lock(&self.board).send(exchange(operation, index))?;
        }
        self.pause().await;
        Ok(())
    }

    fn pause(&self) -> impl Future<Output = ()> {
        poll_fn(|context| {
            if !lock(&self.board).pauses() {
                return Poll::Ready(());
            }
            context.waker().wake_by_ref();
            Poll::Pending
        })
    }
}

impl SpiBus for Bus {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), BusFault> {
        self.run_async(&mut Operation::Read(words)).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), BusFault> {
        self.run_async(&mut Operation::Write(words)).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), BusFault> {
        self.run_async(&mut Operation::Transfer(read, write)).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), BusFault> {
        self.run_async(&mut Operation::TransferInPlace(words)).await
    }

    async fn flush(&mut self) -> Result<(), BusFault> {
        Ok(())
    }
}
