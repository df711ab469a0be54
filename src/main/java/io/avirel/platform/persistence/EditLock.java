package io.avirel.platform.persistence;

import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.persistence.EntityManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.concurrent.Semaphore;

/** Takes the lock of {@link EditTransaction}, just inside the transaction. */
@EditTransaction
@Interceptor
@Priority(Interceptor.Priority.LIBRARY_BEFORE)
class EditLock {
  /** An edit holds a connection while it waits, so only some may, and logins find one free. */
  private static final Semaphore IN_THE_DATABASE = new Semaphore(8, true);

  @Inject EntityManager entities;
  @Inject TransactionSynchronizationRegistry transaction;
  @Inject Event<BeforeEditCommit> ending;

  @AroundInvoke
  Object locked(InvocationContext call) throws Exception {
    if (transaction.getResource(EditLock.class) != null) {
      return call.proceed();
    }
    IN_THE_DATABASE.acquire();
    try {
      entities
          .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext('avirel.edit'))")
          .getSingleResult();
    } finally {
      IN_THE_DATABASE.release();
    }
    transaction.putResource(EditLock.class, true);
    Object result = call.proceed();
    ending.fire(new BeforeEditCommit());
    return result;
  }
}
