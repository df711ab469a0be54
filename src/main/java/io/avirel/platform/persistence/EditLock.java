package io.avirel.platform.persistence;

import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.persistence.EntityManager;
import jakarta.transaction.TransactionSynchronizationRegistry;

/** Takes the lock of {@link EditTransaction}, just inside the transaction. */
@EditTransaction
@Interceptor
@Priority(Interceptor.Priority.LIBRARY_BEFORE)
class EditLock {
  @Inject EntityManager entities;
  @Inject TransactionSynchronizationRegistry transaction;
  @Inject Event<BeforeEditCommit> ending;

  @AroundInvoke
  Object locked(InvocationContext call) throws Exception {
    if (transaction.getResource(EditLock.class) != null) {
      return call.proceed();
    }
    entities
        .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext('avirel.edit'))")
        .getSingleResult();
    transaction.putResource(EditLock.class, true);
    Object result = call.proceed();
    ending.fire(new BeforeEditCommit());
    return result;
  }
}
